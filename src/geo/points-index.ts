import Flatbush from 'flatbush';
import type { Bounds } from './types';

type Points = readonly { lon: number; lat: number }[];
type Search = (bounds: Bounds) => number[];

function build(points: Points): Search {
  if (points.length === 0) return () => [];
  const tree = new Flatbush(points.length);
  for (const { lon, lat } of points) tree.add(lon, lat);
  tree.finish();
  return (bounds) => tree.search(...bounds);
}

const searches = new WeakMap<Points, Search>();

/** Returns a search for the indexes of the points within some bounds. Each table has one, whoever asks for it. */
export function pointsIndex(points: Points): Search {
  const search = searches.get(points) ?? build(points);
  searches.set(points, search);
  return search;
}
