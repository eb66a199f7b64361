import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

// DuckDB's bundle has an `eval` for user-defined functions, which Boxcard never calls.
const rolldownOptions = { checks: { eval: false, pluginTimings: false } };

export default defineConfig({
  // Relative, so that the built folder works under any path of any static host.
  base: './',
  plugins: [svelte()],
  resolve: {
    // The package exports only Node's blocking build by this name, though it ships the browser's too.
    alias: {
      '@duckdb/duckdb-wasm/blocking': fileURLToPath(
        new URL('duckdb-browser-blocking.mjs', import.meta.resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm')),
      ),
    },
  },
  worker: { format: 'es', rolldownOptions },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 3000,
    reportCompressedSize: false,
    rolldownOptions,
  },
});
