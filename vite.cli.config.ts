import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

export default defineConfig({
  publicDir: false,
  // Importing turf whole loads over a hundred packages on every run. Bundled, only what is used remains.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies).filter((name) => name !== '@turf/turf') },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      output: { entryFileNames: 'boxcard.js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
