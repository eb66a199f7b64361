import type { Line, LonLat } from './types';

/** In square degrees: positive when the ring runs anticlockwise. */
export function signedRingArea(ring: Line): number {
  const [x0, y0] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x0) * (ring[i][1] - y0) - (ring[i][0] - x0) * (ring[i - 1][1] - y0);
  }
  return twice / 2;
}

/** Whether the edge from `a` to `b` lies due east of the point. */
export function isPassed(a: LonLat, b: LonLat, x: number, y: number): boolean {
  if (a[1] > y === b[1] > y) return false;
  // Both neighbours of a border work it out from its lower end, so a point on it is in exactly one of them.
  const low = a[1] < b[1] ? a : b;
  const high = low === a ? b : a;
  return x < low[0] + ((y - low[1]) * (high[0] - low[0])) / (high[1] - low[1]);
}

export function ringHolds(ring: Line, [x, y]: LonLat): boolean {
  let inside = false;
  for (let i = 1; i < ring.length; i++) if (isPassed(ring[i - 1], ring[i], x, y)) inside = !inside;
  return inside;
}
