import { perObject } from '../../address/remember';
import { boundsOf, padBounds } from '../../geo/measure';
import type { Bounds, Line } from '../../geo/types';
import type { RoadNetwork } from '../../routing/network';
import type { Spot } from '../../routing/types';
import { positionOfHome, type Homes } from './homes';

/** Where each home joins the roads. Null only when there is no road to join. */
export type SpotOf = (home: number) => Spot | null;

const UNKNOWN = -2;
/** Past this many new roads, it is as quick to attach every home afresh. */
const MOST_NEW_ROADS = 200;
/** Most homes are nearer their road than this, and so cannot be nearer to a new road that is farther off. */
const USUAL_HOP_MILES = 0.25;

/** Attaching is slow, so each home waits until its miles are wanted. */
const attachedTo = perObject((homes: Homes) =>
  perObject((network: RoadNetwork) => {
    const edges = new Int32Array(homes.all.length).fill(UNKNOWN);
    const along = new Float64Array(homes.all.length);
    /** Homes that are close to their nearest road, which is a connected one, are 1. */
    const plain = new Uint8Array(homes.all.length);
    const spotOf: SpotOf = (home) => {
      if (edges[home] === UNKNOWN) {
        const spot = network.attach(positionOfHome(homes.all[home]));
        edges[home] = spot?.edge ?? -1;
        along[home] = spot?.alongMiles ?? 0;
        plain[home] = Number(spot && !spot.island && spot.passedOverRoad === null && spot.hopMiles < USUAL_HOP_MILES);
      }
      return edges[home] < 0 ? null : { edge: edges[home], alongMiles: along[home] };
    };
    return { spotOf, plain, edges };
  }),
);

export const homeSpots = (homes: Homes, network: RoadNetwork): SpotOf => attachedTo(homes)(network).spotOf;

/** Where each home is on a second network. */
export interface CarriedSpots {
  spotOf: SpotOf;
  /** True only if the home joins the same road as before, at the same place. */
  staysPut(home: number): boolean;
}

/** On roads that differ a little from the old ones, a home keeps its old road unless a new one might be nearer. */
export function carriedSpots(homes: Homes, old: RoadNetwork, network: RoadNetwork): CarriedSpots {
  const afresh = homeSpots(homes, network);
  if (network === old) return { spotOf: afresh, staysPut: () => true };
  let oldRoads: Map<Line, number> | undefined;
  const oldRoad = (road: number): number => {
    const { line } = network.ways[road];
    if (old.ways[road]?.line === line) return road;
    // An edit leaves the other rows where they were, unless it removes some.
    if (road >= old.ways.length || network.ways[road + 1] === old.ways[road + 1]) return -1;
    return (oldRoads ??= new Map(old.ways.map((way, index) => [way.line, index]))).get(line) ?? -1;
  };
  const { roadFirstEdge } = network.graph;
  const renumbered = new Int32Array(old.ways.length).fill(-1);
  const added: Bounds[] = [];
  network.ways.forEach((way, road) => {
    if (!network.isOrdinary(road)) return;
    const was = oldRoad(road);
    if (was < 0 || !old.isOrdinary(was)) return void added.push(boundsOf(way.line) as Bounds);
    for (let edge = roadFirstEdge[road]; edge < roadFirstEdge[road + 1]; edge++) if (!network.connected[edge]) return;
    renumbered[was] = road;
  });
  if (added.length > MOST_NEW_ROADS) return { spotOf: afresh, staysPut: () => false };
  const nearNew = new Uint8Array(homes.all.length);
  for (const bounds of added) for (const home of homes.within(padBounds(bounds, USUAL_HOP_MILES))) nearNew[home] = 1;
  const { spotOf, plain, edges } = attachedTo(homes)(old);
  const keptRoad = (home: number): number => {
    if (edges[home] === UNKNOWN) spotOf(home);
    return plain[home] && !nearNew[home] ? renumbered[old.graph.edgeRoad[edges[home]]] : -1;
  };
  return {
    staysPut: (home) => keptRoad(home) >= 0,
    spotOf: (home) => {
      const [road, was] = [keptRoad(home), spotOf(home)];
      return was && road >= 0
        ? network.spotOnRoad(road, old.graph.edgeStartMiles[was.edge] + was.alongMiles)
        : afresh(home);
    },
  };
}
