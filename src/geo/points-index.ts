import Flatbush from 'flatbush';
import type { Bounds } from './types';

/** Returns a search for the indexes of the points within some bounds. */
export function pointsIndex(points: readonly { lon: number; lat: number }[]): (bounds: Bounds) => number[] {
  if (points.length === 0) return () => [];
  const tree = new Flatbush(points.length);
  for (const { lon, lat } of points) tree.add(lon, lat);
  tree.finish();
  return (bounds) => tree.search(...bounds);
}
