import { untrack } from 'svelte';
import type { Fire, FirePlan, FireQuestion } from '../../../analysis/transfers/before-the-fire';
import type { Effort, Limits } from '../../../analysis/transfers/types';
import { ask } from '../../state/engine';
import { attempt } from '../../state/toasts.svelte';

/** Few enough that the engine is soon free for whatever else is asked of it. */
const FIRES_AT_ONCE = 4;

export interface Job {
  question: FireQuestion;
  fires: Fire[];
  limits: Limits;
  effort: Effort;
}

export interface Planning {
  /** In the order of the job's fires. */
  readonly plans: readonly (FirePlan | undefined)[];
  readonly done: number;
  paused: boolean;
}

/** Works out every fire's transfers, a few at a time, for as long as the component lives. The most urgent go first. */
export function planEveryFire(jobOf: () => Job | null, urgencyOf: (fire: Fire) => number): Planning {
  let plans = $state.raw<(FirePlan | undefined)[]>([]);
  let paused = $state(false);
  const job = $derived(jobOf());

  async function work({ question, fires, limits, effort }: Job, isWanted: () => boolean): Promise<void> {
    for (;;) {
      const waiting = [...fires.keys()].filter((i) => !plans[i]);
      const next = waiting.sort((a, b) => urgencyOf(fires[b]) - urgencyOf(fires[a])).slice(0, FIRES_AT_ONCE);
      if (next.length === 0) return;
      const found = await attempt(() =>
        ask(
          'fireTransfers',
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
    if (!job || paused) return;
    let wanted = true;
    untrack(() => void work(job, () => wanted));
    return () => (wanted = false);
  });

  return {
    get plans() {
      return plans;
    },
    get done() {
      return plans.filter(Boolean).length;
    },
    get paused() {
      return paused;
    },
    set paused(value) {
      paused = value;
    },
  };
}
