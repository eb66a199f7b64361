import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the built folder works under any path of any static host.
  base: './',
  plugins: [svelte()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 3000 },
});
