import type { Gesture } from '../../../analysis/redraw/gesture';
import { route } from '../../state/route.svelte';
import { session } from '../../state/session.svelte';
import { explain } from '../../state/toasts.svelte';

/** What the drawing tools share. */
class Drawing {
  snaps = $state(true);
  followsRoads = $state(true);
  /** A line or a drag is under way, which Escape drops before it puts the tool down. */
  started = $state(false);
  /** Gestures that are still being worked out. */
  pending = $state(0);
  /** Why the last gesture changed nothing. */
  refusal = $state('');
  #last = $state.raw({ label: '', notes: [] as string[] });

  /** The chosen box. One that an undo has taken away is no longer chosen. */
  get box(): string {
    const { box = '' } = route.params;
    return session.plan.boxes.some(({ id }) => id === box) ? box : '';
  }

  /** The chosen box, if it has an area. */
  get areaBox(): string {
    const { box } = this;
    return session.plan.boxes.find(({ id, kind }) => id === box && kind === 'area')?.id ?? '';
  }

  /** What followed from the last gesture, for as long as it stands. */
  get notes(): string[] {
    return this.#last.label === session.undoLabel ? this.#last.notes : [];
  }

  /** What was said of one tool or task would mislead under another. */
  clearMessages(): void {
    [this.#last, this.refusal] = [{ label: '', notes: [] }, ''];
  }

  choose(box: string): void {
    this.refusal = '';
    route.set({ box, card: '' });
  }

  /** False if it was refused. */
  async perform(gesture: Gesture): Promise<boolean> {
    this.pending++;
    try {
      const { label, box, notes } = await session.performOrThrow('redraw.draw', gesture);
      [this.#last, this.refusal] = [{ label, notes }, ''];
      if (box && route.params.view === 'redraw') this.choose(box);
      return true;
    } catch (error) {
      this.refusal = explain(error);
      return false;
    } finally {
      this.pending--;
    }
  }
}

export const drawing = new Drawing();

/** Tells Escape that there is something to drop, for as long as there is. */
export function markStarted(isStarted: () => boolean): void {
  $effect(() => {
    drawing.started = isStarted();
    return () => (drawing.started = false);
  });
}
