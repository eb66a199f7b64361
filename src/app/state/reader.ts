import { wrap, type Remote } from 'comlink';
import { InputError } from '../../plan/errors';
import type { Reader } from '../worker/reader';

/** A worker that reads and writes files. It is separate from the engine, so stopping it cancels the work and loses nothing. */
export interface RunningReader {
  reader: Remote<Reader>;
  /** Rejects if the worker dies, which its calls would otherwise wait for for ever. */
  died: Promise<never>;
  stop(): void;
}

export function startReader(): RunningReader {
  const worker = new Worker(new URL('../worker/reader.worker.ts', import.meta.url), { type: 'module' });
  const died = new Promise<never>((_, reject) => {
    worker.onerror = () =>
      reject(new InputError('Reading stopped, perhaps for lack of memory. Try fewer files at a time.'));
  });
  died.catch(() => undefined);
  return { reader: wrap<Reader>(worker), died, stop: () => worker.terminate() };
}

export async function withReader<Result>(work: (reader: Remote<Reader>) => Promise<Result>): Promise<Result> {
  const { reader, died, stop } = startReader();
  return Promise.race([work(reader), died]).finally(stop);
}
