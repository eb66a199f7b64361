// Most tests load the whole engine, so following every import, as `vitest related` does, chooses nearly all of them.
import { posix } from 'node:path';

const RELATIVE_IMPORT = /\b(?:from |import\(|import )'(\.[^'?]*)/g;

const isTest = (path) => /^tests\/.*\.test\.ts$/.test(path);
const moduleOf = (path) => path.replace(/(\/index)?\.ts$/, '');

/** @param {Map<string, string>} sources @returns {(path: string) => string[]} */
function importersIn(sources) {
  const importers = new Map();
  for (const [from, text] of sources)
    for (const [, name] of text.matchAll(RELATIVE_IMPORT)) {
      const module = moduleOf(posix.join(posix.dirname(from), name));
      importers.set(module, [...(importers.get(module) ?? []), from]);
    }
  return (path) => importers.get(moduleOf(path)) ?? [];
}

/** The tests in the folder of the same name under tests, or else in the nearest folder above it that has some. */
function testsBeside(path, tests) {
  const mirrored = path.replace(/^src\//, 'tests/').replace(/^scripts\//, 'tests/scripts/');
  for (let folder = posix.dirname(mirrored); folder.startsWith('tests/'); folder = posix.dirname(folder)) {
    const found = tests.filter((test) => posix.dirname(test) === folder);
    if (found.length > 0) return found;
  }
  return [];
}

/**
 * The unit tests that import a changed file, read it or lie beside it. A file with none takes those of its importers.
 * @param {string[]} changed @param {Map<string, string>} sources The text of all the code, by path. @returns {string[]}
 */
export function nearestTests(changed, sources) {
  const [tests, importersOf] = [[...sources.keys()].filter(isTest), importersIn(sources)];
  const ownTests = (path) => {
    if (isTest(path)) return sources.has(path) ? [path] : [];
    // A county's files are read by the name of their folder.
    const name = path.startsWith('data/') ? posix.dirname(path) : path;
    const readers = [...sources.keys()].filter(
      (one) => one.startsWith('tests/') && sources.get(one).includes(`'${name}`),
    );
    const users = [...importersOf(path), ...readers, ...readers.flatMap(importersOf)];
    return [...users.filter(isTest), ...testsBeside(path, tests)];
  };

  // A set's loop also visits what is added on the way.
  const [paths, found] = [new Set(changed), new Set()];
  for (const path of paths) {
    const own = ownTests(path);
    for (const test of own) found.add(test);
    if (own.length === 0) for (const importer of importersOf(path)) paths.add(importer);
  }
  return [...found].sort();
}
