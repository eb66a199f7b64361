import type { Remote } from 'comlink';
import { isInputError } from '../../../plan/errors';
import { session } from '../../state/session.svelte';
import { explain } from '../../state/toasts.svelte';
import type { Analyst } from './analyst';
import { startAnalyst, type RunningAnalyst } from './start-analyst';

/** Work that a user starts, in a worker of its own. Stopping it ends that worker, and so can lose nothing of the plan. */
export class Job<Result> {
  running = $state(false);
  error = $state('');
  #kept = $state.raw<{ result: Result; revision: number; opening: number } | null>(null);
  #worker: RunningAnalyst | null = null;
  #turn = 0;

  /** It outlasts the view, but not the plan. */
  get result(): Result | null {
    return this.#kept?.opening === session.opening ? this.#kept.result : null;
  }

  /** The plan has changed since the work began. */
  get stale(): boolean {
    return this.#kept?.revision !== session.revision;
  }

  /** Calls the worker, which is started if need be. */
  call<Value>(work: (analyst: Remote<Analyst>) => Promise<Value>): Promise<Value> {
    const { analyst, died } = (this.#worker ??= startAnalyst(() => (this.#worker = null)));
    return Promise.race([work(analyst), died]);
  }

  async run(work: (analyst: Remote<Analyst>) => Promise<Result>): Promise<void> {
    if (this.running) this.stop();
    const turn = ++this.#turn;
    const { revision, opening } = session;
    [this.running, this.error, this.#kept] = [true, '', null];
    const [outcome] = await Promise.allSettled([this.call(work)]);
    if (turn !== this.#turn) return;
    this.running = false;
    if (outcome.status === 'fulfilled') this.#kept = { result: outcome.value, revision, opening };
    else this.error = explain(outcome.reason);
    // After a bug, the worker cannot be trusted with the next job.
    if (outcome.status === 'rejected' && !isInputError(outcome.reason)) this.stop();
  }

  /** Also forgets the result, since the worker held all of it. */
  stop(): void {
    this.#turn++;
    this.#worker?.thread.terminate();
    [this.#worker, this.running, this.#kept] = [null, false, null];
  }
}
