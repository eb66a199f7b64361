import type { Position } from 'geojson';
import { boundsOf } from '../../geo/measure';
import { ringHolds, signedRingArea } from '../../geo/ring';
import type { Bounds, Line } from '../../geo/types';

interface Ring {
  points: Position[];
  /** A file may leave a ring open. */
  closed: Line;
  area: number;
  box: Bounds;
  /** The polygon that it is the outline of. A hole has none. */
  polygon?: Position[][];
}

/**
 * Sorts loose rings, as Esri's formats and OpenStreetMap give them, into polygons with holes. Nesting decides, since
 * writers often get the winding wrong; but with `byWinding`, a ring wound like the one around it is an outline too.
 */
export function polygonsOf(rings: Position[][], byWinding = true): Position[][][] {
  if (rings.length === 1) return [rings];
  const inOrder = rings.map(ringOf);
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

function ringOf(points: Position[]): Ring {
  const closed = [...points, ...points.slice(0, 1)] as Line;
  const box = boundsOf(closed);
  return { points, closed, area: box ? signedRingArea(closed) : 0, box: box ?? [0, 0, 0, 0] };
}

/** The middles of a few edges vote, since a hole may touch its outline. */
function encloses(outer: Ring, inner: Ring): boolean {
  const [a, b] = [outer.box, inner.box];
  if (a[0] > b[0] || a[1] > b[1] || a[2] < b[2] || a[3] < b[3]) return false;
  let lead = 0;
  for (let i = 1; i < inner.points.length; i += Math.ceil(inner.points.length / 7)) {
    const [from, to] = [inner.points[i - 1], inner.points[i]];
    lead += ringHolds(outer.closed, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]) ? 1 : -1;
  }
  return lead > 0;
}
