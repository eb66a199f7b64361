import { proxy, wrap, type Remote } from 'comlink';
import type { AnswerTo, ArgumentsOf, QuestionName } from '../../engine/engine';
import { SERVED_PLAN } from '../../engine/hosting';
import { InputError } from '../../plan/errors';
import { compileDuckDb } from '../worker/duckdb-module';
import type { Host, Page } from '../worker/host';

let worker: Worker | undefined;
let remote: Remote<Host>;

/** The engine's worker. It is replaced after a crash, so never keep the result. */
export const host = (): Remote<Host> => remote;

const waiting = new Set<(error: Error) => void>();

/** A worker that has died never answers, so what waits for it is failed when the next one starts. */
export function unlessStopped<Value>(reply: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    void reply.then(resolve, reject).finally(() => waiting.delete(reject));
  });
}

export function startEngine(listener: Omit<Page, 'duckDb'>, onCrash: () => void): Promise<void> {
  worker?.terminate();
  for (const fail of waiting) fail(new InputError('The engine stopped before that was done. Do it again.'));
  waiting.clear();
  worker = new Worker(new URL('../worker/engine.worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = (event) => {
    event.preventDefault();
    onCrash();
  };
  remote = wrap<Host>(worker);
  const key = new URLSearchParams(location.search).get('plan');
  const served = key ? { id: `served-${key}`, url: new URL(SERVED_PLAN, location.href).href } : null;
  const duckDb = compileDuckDb();
  // A failure is told when the engine asks for it.
  duckDb.catch(() => undefined);
  return remote.start(served, proxy({ ...listener, duckDb: () => duckDb }));
}

let tickets = 0;

/** The ticket names the question to `Host.cancel`, and in reports of its progress. */
export function askWithTicket<Name extends QuestionName>(
  name: Name,
  args: ArgumentsOf<Name>,
): [ticket: number, Promise<AnswerTo<Name>>] {
  return [++tickets, remote.ask(name, args, tickets) as Promise<AnswerTo<Name>>];
}

/** Asks once. To keep an answer up to date on screen, use `answer`. Arguments must be plain data, not `$state` proxies. */
export function ask<Name extends QuestionName>(name: Name, ...args: ArgumentsOf<Name>): Promise<AnswerTo<Name>> {
  return askWithTicket(name, args)[1];
}
