import { wrap, type Remote } from 'comlink';
import { InputError } from '../../../plan/errors';
import type { Analyst } from './analyst';

export interface RunningAnalyst {
  thread: Worker;
  analyst: Remote<Analyst>;
  /** Rejects if the worker dies, which its calls would otherwise wait for for ever. */
  died: Promise<never>;
}

export function startAnalyst(onDeath: () => void): RunningAnalyst {
  const thread = new Worker(new URL('./analyst.worker.ts', import.meta.url), { type: 'module' });
  const died = new Promise<never>((_, reject) => {
    thread.onerror = (event) => {
      event.preventDefault();
      thread.terminate();
      onDeath();
      reject(new InputError('The work stopped, perhaps for lack of memory. Your plan is unchanged.'));
    };
  });
  died.catch(() => undefined);
  return { thread, analyst: wrap<Analyst>(thread), died };
}
