import { ringHolds } from '../../../src/geo/ring';
import { times } from '../lists';
import type { Random } from '../random';
import { beside, distance, mix, thinned, type Point } from './plane';
import { newStreet } from './street';
import { StreetMap } from './street-map';

/** The county's fixed features, and the map that its roads grow on. */
export interface Land {
  random: Random;
  map: StreetMap;
  /** Creeks have their own map: country roads cross them freely, and only built-up streets keep off. */
  creeks: StreetMap;
  outline: Point[];
  /** Half the miles across, each way. */
  reach: Point;
  /** Rivers run south, freeways east. */
  rivers: Point[][];
  freeways: Point[][];
}

/** Corners as shares of the reach, and whether the side after each winds along a ridge or was surveyed straight. */
const CORNERS: [east: number, north: number, winds: boolean][] = [
  [-1, -0.5, false],
  [-0.62, -0.62, false],
  [-0.52, -0.95, false],
  [0.5, -0.9, true],
  [1, -0.3, false],
  [0.84, 0.25, false],
  [0.93, 0.62, false],
  [0.55, 0.98, true],
  [-0.78, 0.72, true],
];

export const isInside = (land: Land, point: Point): boolean => ringHolds(land.outline, point);

export function shapeLand(random: Random, scale: number): Land {
  const reach: Point = [13.5 * Math.sqrt(scale), 11 * Math.sqrt(scale)];
  const outline = drawOutline(random, reach);
  const map = new StreetMap();
  map.lay(newStreet('border'), outline);
  const land: Land = { random, map, creeks: new StreetMap(), outline, reach, rivers: [], freeways: [] };
  const count = Math.round(Math.sqrt(scale));
  for (let i = 0; i < count; i++) {
    const share = 1.6 * ((i + 0.5) / count - 0.5);
    land.rivers.push(layAcross(land, 'river', riverCourse(land, share * reach[0] - 1.5)));
    land.freeways.push(layAcross(land, 'median', freewayCourse(land, share * reach[1] - 1)));
  }
  return land;
}

function drawOutline(random: Random, reach: Point): Point[] {
  const corners = CORNERS.map(([east, north]): Point => {
    return [east * reach[0] * random.between(0.95, 1), north * reach[1] * random.between(0.95, 1)];
  });
  const ring = corners.flatMap((corner, i) => {
    const next = corners[(i + 1) % corners.length];
    const miles = distance(corner, next);
    const steps = Math.ceil(miles / (CORNERS[i][2] ? 0.15 : 1));
    const [ridge, spur] = [random.wave(8), random.wave(1.6)];
    const sway = (step: number): number => {
      const along = (step * miles) / steps;
      return Math.min(1, along / 2, (miles - along) / 2) * (0.7 * ridge(along) + 0.14 * spur(along));
    };
    const side = times(steps, (step) => mix(corner, next, step / steps));
    return CORNERS[i][2] ? beside(side, sway) : side;
  });
  return [...ring, ring[0]];
}

function riverCourse({ random, reach }: Land, east: number): Point[] {
  const [valley, bend] = [random.wave(24), random.wave(8)];
  return times(Math.ceil(reach[1] * 24), (step) => {
    const north = reach[1] * 1.2 - step / 10;
    return [east - 0.22 * north + 1.7 * valley(north) + 0.85 * bend(north), north];
  });
}

function freewayCourse({ random, reach }: Land, north: number): Point[] {
  const sweep = random.wave(26);
  return times(Math.ceil(reach[0] * 24), (step) => {
    const east = step / 10 - reach[0] * 1.2;
    return [east, north + 0.17 * east + 1.3 * sweep(east)];
  });
}

/** Lays the longest stretch of a course that lies in the county, from border to border. */
function layAcross(land: Land, kind: 'river' | 'median', course: Point[]): Point[] {
  let [start, first, last] = [0, 0, 0];
  course.forEach((point, i) => {
    if (!isInside(land, point)) start = i + 1;
    else if (i - start > last - first) [first, last] = [start, i];
  });
  const borderPast = (inner: number, outer: number): Point => land.map.crossings(course[inner], course[outer])[0].at;
  const path = [borderPast(first, first - 1), ...course.slice(first + 1, last), borderPast(last, last + 1)];
  land.map.lay(newStreet(kind), thinned(path, 0.002));
  return path;
}

/** Points in the county, about so many miles apart, in random order. */
export function scatter(land: Land, miles: number): Point[] {
  const { random, reach, outline } = land;
  const points: Point[] = [];
  for (let north = -reach[1] - 1; north < reach[1] + 1; north += miles) {
    // Only the stretches of border in this row can decide what is inside it.
    const sides = outline.slice(1).flatMap((b, i) => {
      const a = outline[i];
      return Math.max(a[1], b[1]) >= north && Math.min(a[1], b[1]) <= north + miles ? [[a, b]] : [];
    });
    for (let east = -reach[0] - 1; east < reach[0] + 1; east += miles) {
      const point: Point = [east + random.between(0, miles), north + random.between(0, miles)];
      if (sides.filter((side) => ringHolds(side, point)).length % 2 === 1) points.push(point);
    }
  }
  return random.shuffled(points);
}
