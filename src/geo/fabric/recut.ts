import { areaHolds } from '../area';
import type { Area, Line } from '../types';
import { Patch, type Fabric, type Face } from './patch';
import { settleSlivers, type Owners } from './slivers';

/** A piece of land that changed hands. */
export interface Moved {
  rings: Line[];
  squareMiles: number;
  from: readonly string[];
  to: string;
}

export interface Recut {
  /** The new outline of each area that changed, and of no other. One with nothing left has no parts. */
  areas: Map<string, Area>;
  moved: Moved[];
}

/**
 * The one way that a fabric changes: whole faces change hands, so no gap or overlap can open. `ownersOf` gives a face's
 * new owners. An area changes only if it gains or loses more than a sliver, or is one of the `parties`. The faces
 * must cover the whole of every area that changes.
 */
export function recut(
  { overlay }: Fabric,
  faces: readonly Face[],
  ownersOf: (face: Face) => readonly string[],
  parties: readonly string[] = [],
): Recut {
  const owners: Owners = new Map(faces.map((face) => [face, [...new Set(ownersOf(face))]]));
  const after = (face: Face): readonly string[] => owners.get(face) ?? [];
  const affectedBy = (face: Face): string[] => [
    ...face.owners.filter((id) => !after(face).includes(id)),
    ...after(face).filter((id) => !face.owners.includes(id)),
  ];
  const changed = (): Face[] => faces.filter((face) => affectedBy(face).length > 0);

  const changing = new Set([...parties, ...changed().flatMap((face) => (face.thin ? [] : affectedBy(face)))]);
  for (const face of changed()) {
    if (face.thin && !after(face).every((id) => changing.has(id) || face.owners.includes(id)))
      owners.set(face, face.owners);
  }
  settleSlivers(owners, changed(), (id) => changing.has(id));

  const outline = (id: string): Area =>
    overlay.dissolve(faces.filter((face) => after(face).includes(id)).map((face) => face.rings));
  return {
    areas: new Map([...new Set(changed().flatMap(affectedBy))].map((id) => [id, outline(id)])),
    moved: changed().map((face) => ({
      rings: face.rings,
      squareMiles: face.squareMiles,
      from: face.owners,
      to: after(face).find((id) => !face.owners.includes(id)) ?? after(face)[0],
    })),
  };
}

export interface RegionOptions {
  /** Land that is in no area is taken too, with any pocket that this would shut in. */
  takesUnowned?: boolean;
  /** Only these areas give land. */
  from?: readonly string[];
}

/** The number of separate stretches along which these faces lie against some area. */
function contactCount(faces: readonly Face[]): number {
  const contacts = faces.flatMap(({ edges }) => edges.filter(({ across }) => across?.owners.length));
  const ends = new Set(contacts.map(({ to }) => to));
  return contacts.filter(({ from }) => !ends.has(from)).length;
}

/** Gives the land in each region to the area that it is listed under, which may be a new one. */
export function giveRegions(
  fabric: Fabric,
  regions: ReadonlyMap<string, Area>,
  { takesUnowned = false, from }: RegionOptions = {},
): Recut {
  const near = fabric.patch([...regions.values()].flat(3), regions.keys());
  const snapped = [...regions].map(([id, area]) => ({
    id,
    area: area.map((rings) => rings.map((ring) => near.snap(ring))),
  }));
  const cuts = snapped.flatMap(({ area }) => area.flat());
  const nearFaces = near.faces(cuts);
  const isTaken = ({ owners, inside }: Face): boolean =>
    owners.length === 0 && snapped.some(({ area }) => areaHolds(area, inside));
  // A pocket may be walled by areas far from the regions, and hold others. Cutting them all up takes seconds.
  const mayShutIn = takesUnowned && contactCount(nearFaces.filter(isTaken)) > 1;
  const patch = mayShutIn ? new Patch(fabric, [...fabric.areas.keys()]) : near;
  const faces = mayShutIn ? patch.faces(cuts) : nearFaces;
  const takerOf = new Map(faces.map((face) => [face, snapped.find(({ area }) => areaHolds(area, face.inside))?.id]));
  const enclosed = takesUnowned ? patch.faces().map((face) => face.rings) : [];

  return recut(fabric, faces, (face) => {
    const taker = takerOf.get(face);
    if (face.owners.length > 0) {
      const keepers = from ? face.owners.filter((id) => !from.includes(id)) : [];
      return taker === undefined || keepers.length === face.owners.length ? face.owners : [taker, ...keepers];
    }
    if (!takesUnowned) return [];
    if (taker !== undefined) return [taker];
    const beside = face.edges.flatMap(({ across }) => (across && takerOf.get(across)) ?? []);
    return areaHolds(enclosed, face.inside) ? [] : beside.slice(0, 1);
  });
}

/** Makes one area of several, with the slivers between them. */
export function mergeAreas(fabric: Fabric, ids: readonly string[], into: string): Recut {
  const faces = fabric.patch(fabric.pointsOf(ids), [into]).faces();
  return recut(fabric, faces, (face) => face.owners.map((id) => (ids.includes(id) ? into : id)), [into, ...ids]);
}
