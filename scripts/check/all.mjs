import { availableParallelism } from 'node:os';
import { report, runJobs } from './jobs.mjs';
import { browser, build, lint, types, unit } from './steps.mjs';

// The browser tests can fill every core alone, so they come last.
const jobs = [build, { ...unit(), needs: 'build' }, types, ...lint(), browser];
process.exitCode = report(await runJobs(jobs, availableParallelism()));
