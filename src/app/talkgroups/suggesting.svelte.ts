import type { ZonesWanted } from '../../analysis/zones/suggest';
import { SEARCH_ROUNDS } from '../../analysis/zones/words';
import type { ZoneSuggestion } from '../../analysis/zones/zones';
import { ask } from '../state/engine';
import { explain } from '../state/toasts.svelte';

/** A search for zones, a round at a time, so that it shows progress and can be stopped. */
export class Suggesting {
  suggestion = $state.raw<ZoneSuggestion | null>(null);
  error = $state('');
  /** From 0 to 1, or null when no search is running. */
  progress = $state<number | null>(null);
  #run = 0;

  async start(wanted: ZonesWanted): Promise<void> {
    const run = ++this.#run;
    [this.suggestion, this.error, this.progress] = [null, '', 0];
    try {
      for (let round = 1; round <= SEARCH_ROUNDS; round++) {
        await ask('zones.search', wanted, round);
        if (run !== this.#run) return;
        this.progress = round / SEARCH_ROUNDS;
      }
      const suggestion = await ask('zones.suggested', wanted);
      if (run === this.#run) [this.suggestion, this.progress] = [suggestion, null];
    } catch (error) {
      if (run === this.#run) [this.error, this.progress] = [explain(error), null];
    }
  }

  cancel(): void {
    this.#run++;
    this.progress = null;
  }
}
