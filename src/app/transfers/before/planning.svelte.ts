import { untrack } from 'svelte';
import type { Fire, FireLimits, FirePlan, FireQuestion } from '../../../analysis/transfers/before-the-fire';
import type { Effort } from '../../../analysis/transfers/types';
import { ask } from '../../state/engine';
import { attempt } from '../../state/toasts.svelte';

/** Few enough that the engine is soon free for whatever else is asked of it. */
const FIRES_AT_ONCE = 4;

export interface Job {
  question: FireQuestion;
  fires: Fire[];
  limits: FireLimits;
  effort: Effort;
}

export interface Planning {
  /** In the order of the job's fires. */
  readonly plans: readonly (FirePlan | undefined)[];
  /** How many of those that are wanted have no plan yet. */
  readonly waiting: number;
  paused: boolean;
}

/** Works out the transfers of the fires that are wanted, given by their places in the job, a few at a time and in that order. */
export function planFires(jobOf: () => Job | null, wantedOf: () => number[]): Planning {
  let plans = $state.raw<(FirePlan | undefined)[]>([]);
  let paused = $state(false);
  const job = $derived(jobOf());
  const waiting = $derived(wantedOf().filter((i) => !plans[i]));
  const hasWork = $derived(!paused && waiting.length > 0);

  async function work({ question, fires, limits, effort }: Job, isWanted: () => boolean): Promise<void> {
    for (;;) {
      const next = waiting.slice(0, FIRES_AT_ONCE);
      if (next.length === 0) return;
      const found = await attempt(() =>
        ask(
          'transfers.fireTransfers',
          question,
          next.map((i) => fires[i]),
          limits,
          effort,
        ),
      );
      if (!isWanted()) return;
      if (!found) return void (paused = true);
      plans = fires.map((_, i) => plans[i] ?? found[next.indexOf(i)]);
    }
  }

  $effect.pre(() => {
    void job;
    plans = [];
  });
  $effect(() => {
    if (!job || !hasWork) return;
    let wanted = true;
    untrack(() => void work(job, () => wanted));
    return () => (wanted = false);
  });

  return {
    get plans() {
      return plans;
    },
    get waiting() {
      return waiting.length;
    },
    get paused() {
      return paused;
    },
    set paused(value) {
      paused = value;
    },
  };
}
