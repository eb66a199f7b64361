// Bundles a TypeScript script as the command is bundled, and runs it: `npm run bench:one -- scripts/bench/NAME.ts [ARGUMENTS]`.
// The engine imports its SQL as text, which only Vite understands.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const [script] = process.argv.splice(2, 1);
const outDir = resolve('.bench/build', script.replace(/\W+/g, '-'));
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: script,
    outDir,
    emptyOutDir: true,
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'main.mjs' } },
  },
});
await import(pathToFileURL(resolve(outDir, 'main.mjs')).href);
