import { FEET_PER_MILE, lineMiles, milesPerDegree } from '../measure';
import { signedRingArea } from '../ring';
import type { Line } from '../types';

/** Vertices this close are one. It only absorbs arithmetic error, so welding opens no gap beside an untouched area. */
export const WELD_MILES = 1e-4 / FEET_PER_MILE;
/** No house fits in a strip this narrow, so it can go to either side. */
export const SLIVER_MILES = 15 / FEET_PER_MILE;

/** Of one outer ring less its holes. */
export function squareMiles(rings: readonly Line[]): number {
  const [east, north] = milesPerDegree(rings[0][0][1]);
  return east * north * rings.reduce((sum, ring, i) => sum + Math.abs(signedRingArea(ring)) * (i === 0 ? 1 : -1), 0);
}

/** Twice the area over the perimeter, which for a long strip is its width. */
export function widthMiles(rings: readonly Line[]): number {
  return (2 * squareMiles(rings)) / rings.reduce((sum, ring) => sum + lineMiles(ring), 0);
}

export const isSliver = (rings: readonly Line[]): boolean => widthMiles(rings) < SLIVER_MILES;
