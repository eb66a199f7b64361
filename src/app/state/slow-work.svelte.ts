import { SvelteSet } from 'svelte/reactivity';
import type { WorkProgress } from '../worker/long-work';

export const CANCELLED = 'Cancelled. Nothing was changed.';

/** Quicker work is over before a bar could be read. */
const PATIENCE_MS = 700;

/** The answers on screen that take long. A view asks several that share their work, so one bar and one Cancel serve all. */
class SlowWork {
  /** The places that could show the bar. The first does. */
  readonly places = new SvelteSet<object>();
  /** Grows when the user asks for what was cancelled after all. */
  retries = $state(0);
  #latest = $state.raw<WorkProgress | null>(null);
  #isOverdue = $state(false);
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #asked = new Map<number, { isLong: boolean; stop: () => void }>();

  readonly progress = $derived(this.#isOverdue ? this.#latest : null);

  begin(ticket: number, stop: () => void): void {
    this.#asked.set(ticket, { isLong: false, stop });
  }

  report(progress: WorkProgress): void {
    const asked = this.#asked.get(progress.ticket);
    if (!asked) return;
    asked.isLong = true;
    if (!this.#latest) this.#timer = setTimeout(() => (this.#isOverdue = true), PATIENCE_MS);
    if (progress.share >= (this.#latest?.share ?? 0)) this.#latest = progress;
  }

  end(ticket: number): void {
    this.#asked.delete(ticket);
    if ([...this.#asked.values()].some(({ isLong }) => isLong)) return;
    clearTimeout(this.#timer);
    [this.#latest, this.#isOverdue] = [null, false];
  }

  /** Those that have not begun are waiting behind the rest, and would only do the same work. */
  cancel(): void {
    for (const { stop } of [...this.#asked.values()]) stop();
  }
}

export const slowWork = new SlowWork();
