import { FEET_PER_MILE } from '../measure';
import type { Overlay } from '../overlay';
import type { Area, Line } from '../types';
import { Fabric, Patch, type Face } from './patch';
import { weld } from './weld';

/** A line that ends this near another meets it. */
const MEETING_MILES = 3 / FEET_PER_MILE;

/** The pieces that lines cut an area into. */
export function cutIntoBlocks(overlay: Overlay, area: Area, lines: readonly Line[]): Face[] {
  const patch = new Patch(new Fabric(overlay, new Map([['', area]])), ['']);
  const cuts = weld(lines, MEETING_MILES).map((line) => patch.snap(line));
  return patch.faces(cuts).filter((face) => face.owners.length > 0);
}
