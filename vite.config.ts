import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import manifest from './package.json' with { type: 'json' };
import { thirdPartyNotices } from './scripts/build/notices.ts';
import { CONTENT_SECURITY_POLICY, NOTICES } from './src/engine/hosting.ts';

const notices = thirdPartyNotices(NOTICES);
const duckDbWasm = import.meta.resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm');

const securityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

const offline = VitePWA({
  // src/app/state/offline.svelte.ts registers it, and decides when an update may start.
  injectRegister: false,
  manifest: {
    name: 'Boxcard',
    short_name: 'Boxcard',
    description: manifest.description,
    theme_color: '#16324f',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*'],
    maximumFileSizeToCacheInBytes: 64 * 2 ** 20,
    clientsClaim: true,
    navigateFallbackDenylist: [/\.txt$/],
  },
});

// DuckDB's bundle has an `eval` for user-defined functions, which Boxcard never calls.
const rolldownOptions = {
  checks: { eval: false, pluginTimings: false, ineffectiveDynamicImport: false },
  external: ['node:module'],
};

export default defineConfig({
  // Relative, so that the built folder works under any path of any static host.
  base: './',
  plugins: [svelte(), securityPolicy, notices.collect(), notices.write, offline],
  resolve: {
    alias: [
      // The package exports only Node's blocking build by this name, though it ships the browser's too.
      {
        find: '@duckdb/duckdb-wasm/blocking',
        replacement: fileURLToPath(new URL('duckdb-browser-blocking.mjs', duckDbWasm)),
      },
      {
        find: /^geos-wasm(\/helpers)?$/,
        replacement: fileURLToPath(new URL('src/app/worker/geos.ts', import.meta.url)),
      },
    ],
  },
  worker: { format: 'es', plugins: () => [notices.collect()], rolldownOptions },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 3000,
    reportCompressedSize: false,
    rolldownOptions,
  },
});
