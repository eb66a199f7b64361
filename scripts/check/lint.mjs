import { availableParallelism } from 'node:os';
import { report, runJobs } from './jobs.mjs';
import { lint } from './steps.mjs';

process.exitCode = report(await runJobs(lint(), availableParallelism()));
