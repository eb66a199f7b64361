import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { spread } from '../columns/profile';

const LEAST_PLACES = 40;
/** Even in Manhattan, half of the fire houses are twice this far from the next. */
const LEAST_MILES_APART = 0.15;

/** Whether these places are too many and too close together to be fire stations. */
export function isCrowded(positions: readonly LonLat[]): boolean {
  const distinct = [...new Map(spread(positions, 20_000).map((position) => [String(position), position])).values()];
  if (distinct.length < LEAST_PLACES) return false;
  const tried = spread(distinct, 100);
  const hasNeighbour = (one: LonLat): boolean =>
    distinct.some(
      (other) => other !== one && Math.abs(other[1] - one[1]) < 0.01 && milesBetween(one, other) < LEAST_MILES_APART,
    );
  return tried.filter(hasNeighbour).length > tried.length / 2;
}
