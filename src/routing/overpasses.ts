import type { FlatLines } from '../geo/flat-lines';
import { runsOn } from '../geo/runs-on';
import type { Touches } from './touches';
import { isLimitedAccess, type Way } from './types';

/**
 * Parts the touches at one position into the freeway's and the street's, where the data has no levels and both run on.
 * Null where they are one junction. Corners follow the same rule, in `address/network/junctions.ts`.
 */
export function splitOverpass(
  meeting: readonly number[],
  ways: readonly Way[],
  flat: FlatLines,
  { road, vertex, level }: Touches,
): number[][] | null {
  const isFreeway = (touch: number): boolean => ways[road[touch]].class === 'freeway';
  if (!meeting.some(isFreeway) || meeting.some((touch) => level[touch] !== null)) return null;
  const leadThrough = (touches: number[]): boolean =>
    runsOn(touches.map((touch) => ({ line: ways[road[touch]].line, vertex: vertex[touch] - flat.first[road[touch]] })));
  const streets = meeting.filter((touch) => !isLimitedAccess(ways[road[touch]]));
  if (!leadThrough(streets) || !leadThrough(meeting.filter(isFreeway))) return null;
  // A ramp stays with the freeway: joined to both, it would let an engine turn off the bridge.
  return [streets, meeting.filter((touch) => !streets.includes(touch))];
}
