import type { Edge, Face } from './patch';
import { Tally } from './tally';

/** The areas that each face is to be in. */
export type Owners = Map<Face, readonly string[]>;

/** A thin face with this share of its outline against its own area is that area's edge, and no sliver. */
const BACKED_SHARE = 0.3;
/** A thin gap with more of its outline than this open to unowned land is part of that land, and no crack. */
const OPEN_SHARE = 0.25;

function outlineShare(face: Face, counts: (edge: Edge) => boolean): number {
  const miles = (edges: Edge[]): number => edges.reduce((sum, edge) => sum + edge.miles, 0);
  return miles(face.edges.filter(counts)) / miles(face.edges);
}

const isInNoBox = (face: Face): boolean =>
  face.owners.length === 0 &&
  outlineShare(face, ({ across }) => !across || (!across.thin && across.owners.length === 0)) > OPEN_SHARE;

/** The thin faces among these, and those joined to them through other thin faces. */
function thinAround(faces: readonly Face[]): Face[] {
  const reached = new Set(faces);
  for (const face of reached) for (const { across } of face.edges) if (across?.thin) reached.add(across);
  return [...reached].filter((face) => face.thin);
}

/**
 * Gives each sliver at or beside the given faces to exactly one area. Only areas that are `changing` gain or lose by
 * it, so an edit never spreads to a neighbour for the sake of a few feet.
 */
export function settleSlivers(owners: Owners, around: readonly Face[], changing: (id: string) => boolean): void {
  const unsettled = new Set<Face>();
  for (const face of thinAround(around)) {
    const keepers = face.owners.filter((id) => !changing(id));
    if (keepers.length > 0) owners.set(face, keepers);
    else if (owners.get(face)?.length || !isInNoBox(face)) unsettled.add(face);
  }
  const settledOwners = ({ across }: Edge): readonly string[] =>
    (across && !unsettled.has(across) && owners.get(across)) || [];
  const isBacked = (face: Face): boolean => {
    const own = owners.get(face) ?? [];
    return own.length === 1 && outlineShare(face, (edge) => settledOwners(edge).includes(own[0])) >= BACKED_SHARE;
  };
  const longestNeighbour = (face: Face): { face: Face; id: string | undefined; miles: number } => {
    const borders = new Tally<string>();
    for (const edge of face.edges) for (const id of settledOwners(edge).filter(changing)) borders.add(id, edge.miles);
    const [id] = borders.ranked();
    return { face, id, miles: borders.of(id) };
  };

  while (unsettled.size > 0) {
    const backed = [...unsettled].filter(isBacked);
    for (const face of backed) unsettled.delete(face);
    if (backed.length > 0) continue;
    const offers = [...unsettled].map(longestNeighbour).sort((a, b) => b.miles - a.miles);
    if (offers[0].id === undefined) return;
    // A face that only touches an area at its tip waits for its long sides to be settled.
    for (const { face, id, miles } of offers) {
      if (id === undefined || miles < offers[0].miles / 2) break;
      owners.set(face, [id]);
      unsettled.delete(face);
    }
  }
}
