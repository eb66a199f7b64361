import { unsharedRows } from '../../cache/unshared-rows';
import { boundsOf, milesBetween } from '../../geo/measure';
import type { Bounds, LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';

/** Past this many edited roads, few drives are clear of them all. */
const MOST_EDITED_ROADS = 200;
/** Roads join across gaps of a few feet that are not counted, and the nearest corner is found on a flat map. */
const [SLACK_SHARE, SLACK_MILES] = [0.98, 0.05];

const within = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

const milesTo = ([lon, lat]: LonLat, [west, south, east, north]: Bounds): number =>
  milesBetween([lon, lat], [within(lon, west, east), within(lat, south, north)]);

/**
 * For a starting point, the miles within which every drive is the same in both plans: no road that differs is any
 * nearer than that, even in a straight line.
 */
export function milesClearOfEdits(before: Plan, after: Plan): (start: LonLat) => number {
  const { gone, come } = unsharedRows(before.roads, after.roads);
  const isAlike = (['ignoreOneWays', 'joinCrossings', 'joinOverpasses'] as const).every(
    (key) => before.settings[key] === after.settings[key],
  );
  if (!isAlike || gone.length + come.length > MOST_EDITED_ROADS) return () => 0;
  const edited = [...gone.map((row) => before.roads[row]), ...come.map((row) => after.roads[row])];
  const bounds = edited.map(({ line }) => boundsOf(line) as Bounds);
  return (start) => SLACK_SHARE * Math.min(...bounds.map((one) => milesTo(start, one))) - SLACK_MILES;
}
