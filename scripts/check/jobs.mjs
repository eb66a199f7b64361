// Runs commands side by side. One that fails stops only those that need it, so one run shows every fault.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** @typedef {{ name: string, command: string[], needs?: string }} Job */
/** @typedef {{ name: string, state: 'passed' | 'FAILED' | 'not run', seconds: number, lines: string[] }} Result */

const LINES_REPEATED = 60;

/** @param {Job} job @param {(line: string) => void} print @returns {Promise<Result>} */
function runJob({ name, command: [program, ...args] }, print) {
  const [started, lines] = [Date.now(), []];
  const say = (line) => {
    lines.push(line);
    if (line) print(`[${name}] ${line}`);
  };
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', say);
  child.on('error', (error) => say(error.message));
  return new Promise((resolve) =>
    child.on('close', (status, signal) => {
      if (signal) say(`Ended by ${signal}.`);
      resolve({ name, state: status === 0 ? 'passed' : 'FAILED', seconds: (Date.now() - started) / 1000, lines });
    }),
  );
}

/**
 * Starts the jobs in their order, at most `atOnce` at a time.
 * @param {Job[]} jobs @param {number} atOnce @returns {Promise<Result[]>}
 */
export async function runJobs(jobs, atOnce, print = console.log) {
  const [waiting, running, results] = [new Set(jobs), new Set(), new Map()];
  const startReady = () => {
    for (const job of waiting) {
      if (running.size >= atOnce) return;
      if (job.needs && results.get(job.needs)?.state !== 'passed') continue;
      waiting.delete(job);
      const run = runJob(job, print).then((result) => {
        results.set(job.name, result);
        running.delete(run);
      });
      running.add(run);
    }
  };
  for (startReady(); running.size > 0; startReady()) await Promise.race(running);
  return jobs.map(({ name }) => results.get(name) ?? { name, state: 'not run', seconds: 0, lines: [] });
}

/** Repeats the end of each failure, and lists every job. @param {Result[]} results @returns {number} The exit code. */
export function report(results, print = console.log) {
  for (const { name, state, lines } of results)
    if (state === 'FAILED') print([`\n--- ${name} failed ---`, ...lines.slice(-LINES_REPEATED)].join('\n'));
  print('');
  for (const { name, state, seconds } of results)
    print(`${state.padEnd(8)} ${seconds.toFixed(0).padStart(4)} s  ${name}`);
  return results.every(({ state }) => state === 'passed') ? 0 : 1;
}
