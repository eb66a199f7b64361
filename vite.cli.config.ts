import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

/** Imported whole, each loads hundreds of files on every run. Bundled, only what is used remains. */
const BUNDLED = ['@turf/turf', 'apache-arrow'];

export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)) },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      output: { entryFileNames: 'boxcard.js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
