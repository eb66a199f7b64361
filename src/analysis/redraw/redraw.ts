import type { Database } from '../../db/database';
import type { Overlay } from '../../geo/overlay';
import type { Plan } from '../../plan/types';
import { Draft } from './draft';
import type { Gesture, GestureOf, Redrawn } from './gesture';
import { dragBorder, lassoArea, paintBlocks, traceBorder } from './tools/borders';
import { addSpecial, changeAgency, moveMeasurePoint, renumberBox } from './tools/details';
import { moveStreet } from './tools/street';
import { drawBox, mergeBoxes, removeSpecial, splitBox, useProposedBorders } from './tools/whole-boxes';

const TOOLS: { [Tool in Gesture['tool']]: (draft: Draft, gesture: GestureOf<Tool>) => Redrawn } = {
  drag: dragBorder,
  trace: traceBorder,
  paint: paintBlocks,
  lasso: lassoArea,
  street: moveStreet,
  split: splitBox,
  merge: mergeBoxes,
  'new-box': drawBox,
  renumber: renumberBox,
  agency: changeAgency,
  measure: moveMeasurePoint,
  special: addSpecial,
  'remove-special': removeSpecial,
  borders: useProposedBorders,
};

/** Turns a gesture into one change for the open proposal. One that would change nothing is refused, with what to try. */
export function redraw(db: Database, plan: Plan, overlay: Overlay, gesture: Gesture): Redrawn {
  const tool = TOOLS[gesture.tool] as (draft: Draft, gesture: Gesture) => Redrawn;
  return tool(new Draft(db, plan, overlay), gesture);
}
