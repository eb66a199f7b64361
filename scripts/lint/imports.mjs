// Checks the imports of src. The usual tools compile Svelte first, which drops the type imports that must count.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { importFaults } from './import-rules.mjs';

const IMPORT = /\b(?:(?:import|export)( type\b)?[^;'()]*?\bfrom |import\(|import )'(\.[^'?]*)/g;

const all = readdirSync('src', { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll(sep, '/'));
const files = new Set(all.filter((path) => /\.(ts|svelte)$/.test(path)));

const imports = [...files].flatMap((from) =>
  [...readFileSync(`src/${from}`, 'utf8').matchAll(IMPORT)].flatMap(([, type, name]) => {
    const path = posix.join(posix.dirname(from), name);
    const to = [path, `${path}.ts`, `${path}/index.ts`].find((one) => files.has(one));
    // A component may show itself, as a tree does.
    return to && to !== from ? { from, to, isType: Boolean(type) } : [];
  }),
);

const faults = importFaults(imports);
console.log(faults.join('\n') || `${imports.length} imports in ${files.size} files keep to the rules.`);
process.exitCode = faults.length > 0 ? 1 : 0;
