import type { LonLat } from '../geo/types';

/** The position in a pair of optional columns, when both are filled. */
export function positionOf(lon: number | null, lat: number | null): LonLat | null {
  return lon === null || lat === null ? null : [lon, lat];
}
