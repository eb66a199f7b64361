import { milesPerDegree } from '../../../src/geo/measure';
import type { LonLat } from '../../../src/geo/types';

/** Miles east and north of the county's middle. Headings are radians anticlockwise from east. */
export type Point = [east: number, north: number];

export const QUARTER_TURN = Math.PI / 2;

const MIDDLE: LonLat = [-77.6, 40.7];
const [MILES_EAST, MILES_NORTH] = milesPerDegree(MIDDLE[1]);

const rounded = ([lon, lat]: LonLat): LonLat => [Math.round(lon * 1e6) / 1e6, Math.round(lat * 1e6) / 1e6];

export const lonLatOf = ([x, y]: Point): LonLat => rounded([MIDDLE[0] + x / MILES_EAST, MIDDLE[1] + y / MILES_NORTH]);

export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const headingOf = (a: Point, b: Point): number => Math.atan2(b[1] - a[1], b[0] - a[0]);

/** The shorter turn from one heading to another; left is positive. */
export const turnBetween = (from: number, to: number): number => Math.atan2(Math.sin(to - from), Math.cos(to - from));

export function ahead([x, y]: Point, heading: number, miles: number): Point {
  return [x + miles * Math.cos(heading), y + miles * Math.sin(heading)];
}

export function mix(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** The nearest point of the stretch from a to b. */
export function footOn(a: Point, b: Point, point: Point): Point {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return mix(a, b, Math.max(0, Math.min(1, share)));
}

/** Where the stretch from a to b, without its ends, meets the one from c to d. */
export function crossingOf(a: Point, b: Point, c: Point, d: Point): Point | null {
  const cross = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  if (Math.abs(cross) < 1e-12) return null;
  const share = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / cross;
  const other = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / cross;
  return share > 1e-6 && share < 1 - 1e-6 && other >= 0 && other <= 1 ? mix(a, b, share) : null;
}

export function pathMiles(path: readonly Point[]): number {
  return path.reduce((miles, point, i) => (i === 0 ? 0 : miles + distance(path[i - 1], point)), 0);
}

export interface Pose {
  at: Point;
  heading: number;
}

export function poseAlong(path: readonly Point[], miles: number): Pose {
  let i = 1;
  for (; i < path.length - 1 && miles > distance(path[i - 1], path[i]); i++) miles -= distance(path[i - 1], path[i]);
  const heading = headingOf(path[i - 1], path[i]);
  return { at: ahead(path[i - 1], heading, miles), heading };
}

export function headingAt(path: readonly Point[], index: number): number {
  return headingOf(path[Math.max(0, index - 1)], path[Math.min(path.length - 1, index + 1)]);
}

/** The path moved to its left, by so many miles at each vertex. */
export function beside(path: readonly Point[], leftMiles: (index: number) => number): Point[] {
  return path.map((point, i) => ahead(point, headingAt(path, i) + QUARTER_TURN, leftMiles(i)));
}

/** The path without the vertices that bend it by less than `miles`. */
export function thinned(path: readonly Point[], miles: number): Point[] {
  let kept = 0;
  return path.filter((_, i) => {
    if (i === 0 || i === path.length - 1) return true;
    const strays = (point: Point): boolean => distance(point, footOn(path[kept], path[i + 1], point)) > miles;
    if (!path.slice(kept + 1, i + 1).some(strays)) return false;
    kept = i;
    return true;
  });
}
