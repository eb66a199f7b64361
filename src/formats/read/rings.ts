import type { Position } from 'geojson';
import { signedArea } from '../geometry';

interface Ring {
  points: Position[];
  area: number;
  box: number[];
  /** The polygon that it is the outline of. A hole has none. */
  polygon?: Position[][];
}

/**
 * Sorts loose rings, as Esri's formats and OpenStreetMap give them, into polygons with holes. Nesting decides, since
 * writers often get the winding wrong; but with `byWinding`, a ring wound like the one around it is an outline too.
 */
export function polygonsOf(rings: Position[][], byWinding = true): Position[][][] {
  if (rings.length === 1) return [rings];
  const inOrder = rings.map((points): Ring => ({ points, area: signedArea(points), box: boxOf(points) }));
  const largestFirst = inOrder.toSorted((a, b) => Math.abs(b.area) - Math.abs(a.area));
  largestFirst.forEach((ring, rank) => {
    let around: Ring | undefined;
    for (let i = rank - 1; i >= 0 && !around; i--) if (encloses(largestFirst[i], ring)) around = largestFirst[i];
    const overlaps = byWinding && around !== undefined && around.area < 0 && ring.area < 0;
    if (around?.polygon && !overlaps) around.polygon.push(ring.points);
    else ring.polygon = [ring.points];
  });
  return inOrder.flatMap((ring) => (ring.polygon ? [ring.polygon] : []));
}

function boxOf(points: Position[]): number[] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [west, south, east, north] = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
  }
  return [west, south, east, north];
}

/** The middles of a few edges vote, since a hole may touch its outline. */
function encloses(outer: Ring, inner: Ring): boolean {
  const [a, b] = [outer.box, inner.box];
  if (a[0] > b[0] || a[1] > b[1] || a[2] < b[2] || a[3] < b[3]) return false;
  let lead = 0;
  for (let i = 1; i < inner.points.length; i += Math.ceil(inner.points.length / 7)) {
    const [from, to] = [inner.points[i - 1], inner.points[i]];
    lead += contains(outer.points, (from[0] + to[0]) / 2, (from[1] + to[1]) / 2) ? 1 : -1;
  }
  return lead > 0;
}

function contains(ring: Position[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const [a, b] = [ring[i], ring[j]];
    if (a[1] > y !== b[1] > y && x < ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]) + a[0]) inside = !inside;
  }
  return inside;
}
