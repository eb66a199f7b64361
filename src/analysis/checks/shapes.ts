import { signedRingArea } from '../../geo/area';
import { FEET_PER_MILE, lineMiles, milesPerDegree } from '../../geo/measure';
import type { Area, Line } from '../../geo/types';
import { counted, formatCount } from '../../plan/words';

/** Borders that disagree by less than this were drawn as one, and parted by rounding. */
export const HAIRLINE_FEET = 1;
/** No house fits in a strip this narrow, so it can go to either box. */
export const SLIVER_FEET = 15;

const SQUARE_FEET_PER_ACRE = 43_560;

function squareFeet(rings: Line[]): number {
  const [east, north] = milesPerDegree(rings[0][0][1]);
  const squareDegrees = rings.reduce((sum, ring, i) => sum + Math.abs(signedRingArea(ring)) * (i === 0 ? 1 : -1), 0);
  return squareDegrees * east * north * FEET_PER_MILE ** 2;
}

/** Twice the area over the perimeter, which for a long strip is its width. */
export function widthFeet(rings: Line[]): number {
  return (2 * squareFeet(rings)) / (rings.reduce((sum, ring) => sum + lineMiles(ring), 0) * FEET_PER_MILE);
}

export function sizeWords(area: Area): string {
  const size = area.reduce((sum, rings) => sum + squareFeet(rings), 0);
  return size < SQUARE_FEET_PER_ACRE ? `${formatCount(size)} sq ft` : counted(size / SQUARE_FEET_PER_ACRE, 'acre');
}
