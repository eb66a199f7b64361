#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isInputError } from '../plan/errors';
import { collectSooner } from './adapters/heap';
import { note } from './output';
import { buildProgram } from './program';

const EXIT = { badInput: 1, wrongUsage: 2, bug: 70 };

// `boxcard cards PLAN | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.wrongUsage;
  if (isInputError(error)) {
    note(error.message);
    return EXIT.badInput;
  }
  note(`Boxcard failed, through no fault of your input.\n${error instanceof Error ? error.stack : String(error)}`);
  return EXIT.bug;
}

collectSooner();

// A top-level await would deadlock here: the chunks that commands import late import this one in turn.
buildProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = exitCodeFor(error)));
