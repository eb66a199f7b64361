import type { Gesture, Redrawn } from '../../analysis/redraw/gesture';
import { redraw } from '../../analysis/redraw/redraw';
import { loadOverlay } from '../../geo/overlay';
import type { Change } from '../../plan/edits';
import type { Workbench } from '../workbench';

/** With the box to show next, and what else followed. */
export async function draw({ plan, database }: Workbench, gesture: Gesture): Promise<Change & Omit<Redrawn, 'change'>> {
  const { change, ...outcome } = redraw(await database(), plan, await loadOverlay(), gesture);
  return { ...change, ...outcome };
}
