import type { Spread } from '../history/types';

/** Longer times are counted as this one, 6 hours. */
const LAST = 21_600;

/** Counts of times by the whole second, as the records have them. */
export class Seconds {
  readonly #counts = new Int32Array(LAST + 1);
  #total = 0;
  #within = 0;

  add(seconds: number, target: number): void {
    if (Math.round(seconds) <= target) this.#within++;
    this.#counts[Math.min(LAST, Math.round(seconds))]++;
    this.#total++;
  }

  /** A percentile is the value at rank ceil(p × n). The `missed` had no time, and count against the share alone. */
  spread(repeats: number, missed = 0): Spread {
    const total = this.#total;
    const at = (percent: number): number | null => {
      let rank = 0;
      return total === 0 ? null : this.#counts.findIndex((count) => 100 * (rank += count) >= percent * total);
    };

    return {
      count: Math.round(total / repeats),
      median: at(50),
      p90: at(90),
      within: total + missed > 0 ? this.#within / (total + missed) : null,
    };
  }
}
