import { vi } from 'vitest';
import { buildProgram } from '../../src/cli/program';

/** Runs a command in this process, and gives its standard output. */
export async function printedBy(...args) {
  const out = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    await buildProgram().parseAsync(args, { from: 'user' });
    return out.mock.calls.join('');
  } finally {
    out.mockRestore();
  }
}
