import type { FlatLines } from '../geo/flat-lines';
import type { Touches } from './touches';
import { isLimitedAccess, type Way } from './types';

/**
 * The cosine of the least angle between a road's way in and its way out. Lines that leave closer together are one road
 * drawn twice, or the two sides of a divided road that ends there.
 */
const RUNS_ON = Math.cos(Math.PI / 3);

type Heading = [east: number, north: number];

/** The directions in which a road leaves one of its vertices. */
function headingsAt({ first, lon, lat }: FlatLines, road: number, vertex: number): Heading[] {
  return [-1, 1].flatMap((step): Heading[] => {
    for (let other = vertex + step; other >= first[road] && other < first[road + 1]; other += step) {
      const east = (lon[other] - lon[vertex]) * Math.cos((lat[vertex] * Math.PI) / 180);
      const north = lat[other] - lat[vertex];
      const length = Math.hypot(east, north);
      if (length > 0) return [[east / length, north / length]];
    }
    return [];
  });
}

/**
 * Parts the touches at one position into the freeway's and the street's, where the data has no levels and both run on.
 * Null where they are one junction.
 */
export function splitOverpass(
  meeting: readonly number[],
  ways: readonly Way[],
  flat: FlatLines,
  { road, vertex, level }: Touches,
): number[][] | null {
  const isFreeway = (touch: number): boolean => ways[road[touch]].class === 'freeway';
  if (!meeting.some(isFreeway) || meeting.some((touch) => level[touch] !== null)) return null;
  const runsOn = (touches: number[]): boolean => {
    const headings = touches.flatMap((touch) => headingsAt(flat, road[touch], vertex[touch]));
    return headings.some((a) => headings.some((b) => a[0] * b[0] + a[1] * b[1] < RUNS_ON));
  };
  const streets = meeting.filter((touch) => !isLimitedAccess(ways[road[touch]]));
  if (!runsOn(streets) || !runsOn(meeting.filter(isFreeway))) return null;
  // A ramp stays with the freeway: joined to both, it would let an engine turn off the bridge.
  return [streets, meeting.filter((touch) => !streets.includes(touch))];
}
