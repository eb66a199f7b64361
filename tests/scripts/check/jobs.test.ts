import { expect, test } from 'vitest';
import { report, runJobs } from '../../../scripts/check/jobs.mjs';

const job = (name, code, needs) => ({ name, command: [process.execPath, '-e', code], needs });

async function run(jobs, atOnce) {
  const printed = [];
  const print = (line) => printed.push(line);
  const results = await runJobs(jobs, atOnce, print);
  return { exit: report(results, print), states: results.map(({ state }) => state), printed };
}

test('a job waits for the one that it needs, even with a core free', async () => {
  const jobs = [job('late', 'console.log(2)', 'early'), job('early', 'setTimeout(() => console.log(1), 200)')];
  const { exit, printed } = await run(jobs, 2);
  expect([exit, printed.slice(0, 2)]).toEqual([0, ['[early] 1', '[late] 2']]);
});

test('a failure fails the run, is repeated at the end, and stops only what needs it', async () => {
  const jobs = [job('build', 'console.error("No entry"); process.exit(3)'), job('unit', '', 'build'), job('lint', '')];
  const { exit, states, printed } = await run(jobs, 1);
  expect([exit, states]).toEqual([1, ['FAILED', 'not run', 'passed']]);
  expect(printed).toContain('\n--- build failed ---\nNo entry');
});

test.each([
  ['is killed', job('one', 'process.kill(process.pid, "SIGKILL")')],
  ['cannot start', { name: 'one', command: ['./no-such-program'] }],
  ['needs one that is not there', job('one', '', 'absent')],
])('a job that %s fails the run', async (_, one) => {
  expect((await run([one], 2)).exit).toBe(1);
});
