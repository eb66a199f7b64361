import { perObject } from '../../address/remember';
import { boundsOf, padBounds } from '../../geo/measure';
import type { Bounds } from '../../geo/types';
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
    return { spotOf, plain };
  }),
);

export const homeSpots = (homes: Homes, network: RoadNetwork): SpotOf => attachedTo(homes)(network).spotOf;

/** On roads that differ a little from the old ones, a home keeps its old road unless a new one might be nearer. */
export function carriedSpots(homes: Homes, old: RoadNetwork, network: RoadNetwork): SpotOf {
  const afresh = homeSpots(homes, network);
  const oldRoads = new Map(old.ways.map((way, road) => [way.line, road]));
  const renumbered = new Int32Array(old.ways.length).fill(-1);
  const added: Bounds[] = [];
  network.ways.forEach(({ line }, road) => {
    if (!network.isOrdinary(road)) return;
    const was = oldRoads.get(line) ?? -1;
    if (was >= 0 && old.isOrdinary(was)) renumbered[was] = road;
    else added.push(boundsOf(line) as Bounds);
  });
  if (added.length > MOST_NEW_ROADS) return afresh;
  const nearNew = new Set(added.flatMap((bounds) => homes.within(padBounds(bounds, USUAL_HOP_MILES))));
  const { spotOf, plain } = attachedTo(homes)(old);
  return (home) => {
    const was = spotOf(home);
    const road = was && plain[home] && !nearNew.has(home) ? renumbered[old.graph.edgeRoad[was.edge]] : -1;
    const spot = was && road >= 0 && network.spotOnRoad(road, old.graph.edgeStartMiles[was.edge] + was.alongMiles);
    return spot && network.connected[spot.edge] ? spot : afresh(home);
  };
}
