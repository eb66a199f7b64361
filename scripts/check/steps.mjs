// The steps that `npm test`, `npm run lint` and `npm run quick` are made of.
import { readFileSync } from 'node:fs';

/** @typedef {import('./jobs.mjs').Job} Job */

/** A package's own command. It is run with no shell, so that any file name is safe. */
function tool(name, ...args) {
  const { bin } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  return [process.execPath, `node_modules/${name}/${typeof bin === 'string' ? bin : Object.values(bin)[0]}`, ...args];
}

const script = (name) => [process.execPath, process.env.npm_execpath, 'run', '--silent', name];

export const build = { name: 'build', command: script('build') };
export const types = { name: 'types', command: script('check') };
export const browser = { name: 'browser', command: script('test:browser'), needs: 'build' };

/** With no files, it runs them all. @param {string[]} files @returns {Job} */
export const unit = (files = []) => ({ name: 'unit', command: tool('vitest', 'run', ...files) });

/** Imports and dead code are always judged on the whole project. @param {string[]} paths @returns {Job[]} */
export function lint(paths = ['.']) {
  const eachFile = [
    { name: 'eslint', command: tool('eslint', '--no-warn-ignored', '--', ...paths) },
    { name: 'prettier', command: tool('prettier', '--check', '--ignore-unknown', '--', ...paths) },
  ];
  return [
    ...(paths.length > 0 ? eachFile : []),
    { name: 'dead code', command: tool('knip') },
    { name: 'code that only tests use', command: tool('knip', '--production') },
    { name: 'imports', command: [process.execPath, 'scripts/lint/imports.mjs'] },
  ];
}
