import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// Which folder may import which is checked by scripts/lint/imports.mjs. These rules keep each to its platform.
const NODE = { regex: '^node:', message: 'Only src/cli may use Node.' };
const BROWSER = { regex: '^(svelte|maplibre-gl|idb|comlink)(/|$)', message: 'Only src/app may use the browser.' };

const restrictImports = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report', '.bench', '.svelte-check']),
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
  {
    files: ['src/**'],
    ignores: ['src/app/**', 'src/cli/**'],
    rules: {
      ...restrictImports(NODE, BROWSER),
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'self', 'fetch', 'process', 'Buffer'],
    },
  },
  { files: ['src/app/**'], rules: restrictImports(NODE) },
  { files: ['src/cli/**'], rules: restrictImports(BROWSER) },
);
