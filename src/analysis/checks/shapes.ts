import { squareMiles, widthMiles } from '../../geo/fabric/size';
import { FEET_PER_MILE } from '../../geo/measure';
import type { Area, Line } from '../../geo/types';
import { counted, formatCount } from '../../plan/words';

/** Borders that disagree by less than this were drawn as one, and parted by rounding. */
export const HAIRLINE_FEET = 1;
/** No house fits in a strip this narrow, so it can go to either box. */
export const SLIVER_FEET = 15;

const SQUARE_FEET_PER_ACRE = 43_560;

export const widthFeet = (rings: Line[]): number => widthMiles(rings) * FEET_PER_MILE;

export function sizeWords(area: Area): string {
  const size = area.reduce((sum, rings) => sum + squareMiles(rings), 0) * FEET_PER_MILE ** 2;
  return size < SQUARE_FEET_PER_ACRE ? `${formatCount(size)} sq ft` : counted(size / SQUARE_FEET_PER_ACRE, 'acre');
}
