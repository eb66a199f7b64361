import { LineIndex } from '../line-index';
import { milesBetween } from '../measure';
import type { Line, LonLat } from '../types';
import type { Fabric, Face } from './patch';
import type { Grip, Spoke } from './pull';
import { settleSlivers, type Owners } from './slivers';
import { isSamePoint } from './weld';

/** For each vertex, the borders that leave it, as spokes one edge long. */
function bordersOf(faces: readonly Face[]): Map<LonLat, Spoke[]> {
  const owners: Owners = new Map(faces.map((face) => [face, face.owners]));
  const faulty = faces.filter((face) => face.thin && face.owners.length !== 1);
  settleSlivers(owners, faulty, () => true);
  const ownerOf = (face: Face | null): string | null => (face && owners.get(face)?.[0]) ?? null;
  const leaving = new Map<LonLat, Spoke[]>();
  const add = (line: Line, left: string | null, right: string | null): void => {
    leaving.set(line[0], [...(leaving.get(line[0]) ?? []), { line, left, right }]);
  };
  for (const face of faces) {
    for (const { from, to, across } of face.edges) {
      const [left, right] = [ownerOf(face), ownerOf(across)];
      if (left === right) continue;
      add([from, to], left, right);
      if (!across) add([to, from], right, left);
    }
  }
  return leaving;
}

/** Follows a border to the next corner. One that comes round to its start is held a little short of halfway. */
function toCorner(leaving: Map<LonLat, Spoke[]>, first: Spoke, cameFrom: LonLat): Spoke {
  const line = [...first.line];
  for (let last = cameFrom; ;) {
    const at = line[line.length - 1];
    const ways = leaving.get(at) ?? [];
    if (at === cameFrom) {
      const edges = line.length - (line[0] === cameFrom ? 1 : 0);
      return { ...first, line: line.slice(0, Math.ceil(edges / 2)) };
    }
    const onward = ways.length === 2 && ways.find((way) => way.line[1] !== last);
    if (!onward) return { ...first, line };
    line.push(onward.line[1]);
    last = at;
  }
}

/**
 * Takes hold of the border near a point: at a corner where three areas meet if one is in reach, else at a vertex, else
 * in mid-edge. Borders that nearly agree count as one.
 */
export function gripBorder(fabric: Fabric, point: LonLat, reachMiles: number): Grip | null {
  const leaving = bordersOf(fabric.patch([point], [], reachMiles).faces());
  const distanceTo = (vertex: LonLat): number => milesBetween(vertex, point);
  const inReach = [...leaving.keys()]
    .filter((vertex) => distanceTo(vertex) <= reachMiles)
    .sort((a, b) => distanceTo(a) - distanceTo(b));
  const vertex = inReach.find((one) => (leaving.get(one)?.length ?? 0) > 2) ?? inReach.at(0);
  if (vertex) return { at: vertex, spokes: (leaving.get(vertex) ?? []).map((one) => toCorner(leaving, one, vertex)) };

  const edges = [...leaving.values()].flat();
  const [hit] = new LineIndex(edges.map(({ line }) => line)).within(point, reachMiles);
  if (!hit) return null;
  const { line, left, right } = edges[hit.index];
  if (line.some((end) => isSamePoint(end, hit.position))) return null;
  const spokes = [
    toCorner(leaving, { line: [hit.position, line[1]], left, right }, line[0]),
    toCorner(leaving, { line: [hit.position, line[0]], left: right, right: left }, line[1]),
  ];
  return { at: hit.position, spokes };
}
