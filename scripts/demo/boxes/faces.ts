import { signedRingArea } from '../../../src/geo/ring';
import type { Area } from '../../../src/geo/types';
import { headingOf, lonLatOf, mix, type Point } from '../ground/plane';
import { otherEnd, type Edge, type Node } from '../ground/street';
import type { StreetMap } from '../ground/street-map';
import { groupBy } from '../lists';

/** A piece of land that no road, river or freeway divides. */
export interface Face {
  squareMiles: number;
  middle: Point;
}

/** The face beyond the county line. */
export const OUTSIDE = -2;

/** Finds the faces, and marks each edge with those on its two sides. Roads that strayed over the county line go. */
export function traceFaces(map: StreetMap): Face[] {
  const faces = markFaces(map);
  const strayed = (edge: Edge): boolean => edge.street.kind !== 'border' && [edge.left, edge.right].includes(OUTSIDE);
  if (!map.edges.some(strayed)) return faces;
  map.keep((edge) => !strayed(edge));
  for (const edge of map.edges) edge.left = edge.right = -1;
  return traceFaces(map);
}

function markFaces(map: StreetMap): Face[] {
  for (const node of map.nodes) {
    node.edges.sort((p, q) => headingOf(node.at, otherEnd(p, node).at) - headingOf(node.at, otherEnd(q, node).at));
  }
  const faces: Face[] = [];
  const sideFrom = (edge: Edge, node: Node): 'left' | 'right' => (edge.a === node ? 'left' : 'right');
  for (const first of map.edges) {
    for (const start of [first.a, first.b]) {
      if (first[sideFrom(first, start)] !== -1) continue;
      const steps: [Edge, Node][] = [];
      let [edge, node] = [first, start];
      do {
        steps.push([edge, node]);
        node = otherEnd(edge, node);
        edge = node.edges[(node.edges.indexOf(edge) + node.edges.length - 1) % node.edges.length];
      } while (edge !== first || node !== start);
      const ring = steps.map(([, from]) => from.at);
      const squareMiles = signedRingArea(ring);
      for (const [one, from] of steps) one[sideFrom(one, from)] = squareMiles > 0 ? faces.length : OUTSIDE;
      if (squareMiles > 0)
        faces.push({ squareMiles, middle: ring.reduce((mean, at, i) => mix(mean, at, 1 / (i + 1))) });
    }
  }
  return faces;
}

/** The outline of each group of adjoining faces. Neighbours share the map's own nodes, so they fit exactly. */
export function outlines<Group>(map: StreetMap, groupOf: readonly Group[]): Map<Group, Area> {
  const sides = map.edges.flatMap(({ a, b, left, right }) => {
    if (groupOf[left] === groupOf[right]) return [];
    const both = [
      { face: left, from: a, to: b },
      { face: right, from: b, to: a },
    ];
    return both.filter(({ face }) => face !== OUTSIDE);
  });
  const areas = new Map<Group, Area>();
  for (const [group, own] of groupBy(sides, ({ face }) => groupOf[face])) {
    const rings = simpleRings(own).map((ring) => ring.map((node) => lonLatOf(node.at)));
    areas.set(group, [rings.sort((p, q) => signedRingArea(q) - signedRingArea(p))]);
  }
  return areas;
}

/** A ring closes as soon as it comes back to a node, so a hole that touches the shell is a ring of its own. */
function simpleRings(sides: { from: Node; to: Node }[]): Node[][] {
  const leaving = groupBy(sides, ({ from }) => from);
  const rings: Node[][] = [];
  for (const start of leaving.keys()) {
    const trail = [start];
    for (let side; (side = leaving.get(trail[trail.length - 1])?.pop());) {
      const seen = trail.indexOf(side.to);
      if (seen < 0) trail.push(side.to);
      else rings.push([side.to, ...trail.splice(seen + 1), side.to]);
    }
  }
  return rings;
}
