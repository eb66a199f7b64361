import { milesBetween, milesPerDegree } from './measure';
import type { Line, LonLat } from './types';

export type Side = 'left' | 'right';

/** The spot on a line that is nearest to some point. */
export interface Foot {
  position: LonLat;
  /** From the line's start to the spot. */
  alongMiles: number;
  /** From the point to the spot. */
  offMiles: number;
  /** The side that the point is on, facing the line's end. */
  side: Side;
}

const between = (a: LonLat, b: LonLat, share: number): LonLat =>
  share >= 1 ? b : [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];

export function nearestOnLine(line: Line, point: LonLat): Foot {
  const [east, north] = milesPerDegree(point[1]);
  let best = { squared: Infinity, index: 1, share: 0, cross: 0 };
  for (let index = 1; index < line.length; index++) {
    const ax = (line[index - 1][0] - point[0]) * east;
    const ay = (line[index - 1][1] - point[1]) * north;
    const dx = (line[index][0] - line[index - 1][0]) * east;
    const dy = (line[index][1] - line[index - 1][1]) * north;
    const share = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy) || 0));
    const squared = (ax + share * dx) ** 2 + (ay + share * dy) ** 2;
    if (squared < best.squared) best = { squared, index, share, cross: dy * ax - dx * ay };
  }
  const position = between(line[best.index - 1], line[best.index], best.share);
  let alongMiles = 0;
  for (let i = 1; i < best.index; i++) alongMiles += milesBetween(line[i - 1], line[i]);
  alongMiles += best.share * milesBetween(line[best.index - 1], line[best.index]);
  return { position, alongMiles, offMiles: Math.sqrt(best.squared), side: best.cross > 0 ? 'left' : 'right' };
}

/** The index of the vertex that ends the stretch holding this mileage, and how much of that stretch lies before it. */
function stretchAt(line: Line, alongMiles: number): [index: number, share: number] {
  let left = Math.max(0, alongMiles);
  let last = 1;
  for (let index = 1; index < line.length; index++) {
    const miles = milesBetween(line[index - 1], line[index]);
    if (miles === 0) continue;
    if (left <= miles) return [index, left / miles];
    left -= miles;
    last = index;
  }
  return [last, 1];
}

/** The point so many miles along a line, moved `leftMiles` to its left (to its right when negative). */
export function pointAlong(line: Line, alongMiles: number, leftMiles = 0): LonLat {
  const [index, share] = stretchAt(line, alongMiles);
  const a = line[index - 1];
  const b = line[index];
  const on = between(a, b, share);
  if (leftMiles === 0) return on;
  const [east, north] = milesPerDegree(on[1]);
  const dx = (b[0] - a[0]) * east;
  const dy = (b[1] - a[1]) * north;
  const scale = leftMiles / (Math.hypot(dx, dy) || Infinity);
  return [on[0] - (dy * scale) / east, on[1] + (dx * scale) / north];
}

/** The part of a line between two mileages. It runs backwards when `toMiles` is the lesser. */
export function sliceLine(line: Line, fromMiles: number, toMiles: number): Line {
  if (toMiles < fromMiles) return sliceLine(line, toMiles, fromMiles).reverse();
  const [first, firstShare] = stretchAt(line, fromMiles);
  const [last, lastShare] = stretchAt(line, toMiles);
  return [
    between(line[first - 1], line[first], firstShare),
    ...line.slice(firstShare >= 1 ? first + 1 : first, last),
    between(line[last - 1], line[last], lastShare),
  ];
}
