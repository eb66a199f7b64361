import { padBounds } from '../../geo/measure';
import type { Bounds, LonLat } from '../../geo/types';

export type Project = (xy: number[]) => LonLat;

/** A way in which people get a pair of coordinates wrong, and its undoing. */
export interface Slip {
  undo: (xy: number[]) => number[];
  note: string;
}

export const SWAPPED: Slip = {
  undo: ([x, y]) => [y, x],
  note: 'Latitude and longitude (or X and Y) were swapped, and were put right.',
};

export const UNSIGNED: Slip[] = [
  { undo: ([x, y]) => [-x, y], note: 'West longitudes had no minus sign, and were given one.' },
  {
    undo: ([x, y]) => [-y, x],
    note: 'Latitude and longitude were swapped, and the west longitudes had no minus sign. Both were put right.',
  },
];

/** Mutual aid comes from no farther than this. */
const NEAR_MILES = 100;

/** The states with Puerto Rico, and Guam with its neighbours. */
export const UNITED_STATES: Bounds[] = [
  [-180, 17, -64, 72],
  [144, 13, 146.5, 21],
];
export const INHABITED: Bounds[] = [[-180, -60, 180, 84]];

export function isInside([lon, lat]: LonLat, [west, south, east, north]: Bounds): boolean {
  return lon >= west && lon <= east && lat >= south && lat <= north;
}

export const isOnEarth = (position: LonLat): boolean => isInside(position, [-180, -90, 180, 90]);

export const surroundings = (target: Bounds): Bounds => padBounds(target, NEAR_MILES);

/** The slip that explains why a position is outside where it is expected. Null when it is inside, or none does. */
export function slipOf(xy: number[], project: Project, slips: Slip[], expected: Bounds[]): Slip | null {
  const fits = (position: number[]): boolean => {
    const lonLat = project(position);
    return expected.some((bounds) => isInside(lonLat, bounds));
  };
  return fits(xy) ? null : (slips.find(({ undo }) => fits(undo(xy))) ?? null);
}
