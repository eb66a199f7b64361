// `npm run quick [-- REF]` checks what is not yet committed, or all that has changed since this branch left REF.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { report, runJobs } from './jobs.mjs';
import { nearestTests } from './nearest-tests.mjs';
import { build, lint, types, unit } from './steps.mjs';

const LINT_SETTINGS = /^(eslint\.config\.js|svelte\.config\.js|\.prettier.*|package-lock\.json)$/;
const TEST_SETTINGS = /^(vitest\.config\.ts|package-lock\.json)$/;

/** @param {string[]} args @returns {string[]} */
function git(...args) {
  const { status, stdout, stderr, error } = spawnSync('git', args, { encoding: 'utf8' });
  if (status === 0) return stdout.split(/[\0\n]/).filter(Boolean);
  console.error(`Could not tell what has changed, since \`git ${args.join(' ')}\` failed.\n${error ?? stderr}`);
  process.exit(2);
}

const [base] = git('merge-base', '--', process.argv[2] ?? 'HEAD', 'HEAD');
const added = git('ls-files', '-z', '--others', '--exclude-standard');
const changed = [...git('diff', '-z', '--name-only', '--no-renames', base), ...added];
if (changed.length === 0) {
  console.log('Nothing has changed. To check commits, name where they start: npm run quick -- main');
  process.exit(0);
}

const code = [...git('ls-files', '-z'), ...added].filter((path) => /\.(ts|mjs|svelte)$/.test(path) && existsSync(path));
const sources = new Map(code.map((path) => [path, readFileSync(path, 'utf8')]));
const touches = (settings) => changed.some((path) => settings.test(path));
const tests = nearestTests(touches(TEST_SETTINGS) ? code : changed, sources);
const needsBuild = tests.some((path) => sources.get(path).includes("'dist/"));

console.log(`Changed files: ${changed.length}. Unit test files nearest to them: ${tests.length}.`);
const jobs = [
  ...(needsBuild ? [build] : []),
  ...(tests.length > 0 ? [{ ...unit(tests), needs: needsBuild ? 'build' : undefined }] : []),
  types,
  ...lint(touches(LINT_SETTINGS) ? ['.'] : changed.filter(existsSync)),
];
process.exitCode = report(await runJobs(jobs, availableParallelism()));
