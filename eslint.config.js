import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/ that each folder may import. See docs/architecture.md. */
const ENGINE_LAYERS = {
  geo: [],
  plan: ['geo'],
  routing: ['geo'],
  address: ['plan', 'geo'],
  formats: ['plan', 'geo'],
  db: ['plan'],
  solver: [],
  analysis: ['plan', 'geo', 'routing', 'address', 'db', 'solver'],
  reports: ['plan', 'geo', 'address', 'formats', 'db', 'analysis'],
  engine: ['plan', 'geo', 'routing', 'address', 'formats', 'db', 'solver', 'analysis', 'reports'],
};
const FOLDERS = [...Object.keys(ENGINE_LAYERS), 'app', 'cli'];

const folders = (names) => `^(\\.\\./)+(${names.join('|')})/`;
const NODE = { regex: '^node:', message: 'Only src/cli may use Node.' };
const BROWSER = { regex: '^(svelte|maplibre-gl|idb|comlink)(/|$)', message: 'Only src/app may use the browser.' };

const restrictImports = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

const engineLayer = ([name, allowed]) => ({
  files: [`src/${name}/**`],
  rules: {
    ...restrictImports(NODE, BROWSER, {
      regex: folders(FOLDERS.filter((other) => other !== name && !allowed.includes(other))),
      message: `src/${name} may import only: ${allowed.join(', ') || 'itself'}.`,
    }),
    'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'self', 'fetch', 'process', 'Buffer'],
  },
});

const frontEnd = (name, other, foreignPlatform) => ({
  files: [`src/${name}/**`],
  rules: restrictImports(
    foreignPlatform,
    { regex: folders([other]), message: 'The app and the command share code only through src/engine.' },
    {
      regex: folders(ENGINE_LAYERS.engine),
      allowTypeImports: true,
      message: `src/${name} calls src/engine, and takes only types from the folders below it.`,
    },
  ),
});

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report', '.bench']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-alert': 'error', '@typescript-eslint/consistent-type-imports': 'error' },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(ENGINE_LAYERS).map(engineLayer),
  frontEnd('app', 'cli', NODE),
  frontEnd('cli', 'app', BROWSER),
);
