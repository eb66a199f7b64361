import { perObject } from '../../cache/remember';
import { padBounds } from '../../geo/measure';
import { carriedSpot, networkChange } from '../../routing/carry';
import type { RoadNetwork } from '../../routing/network';
import type { Spot } from '../../routing/types';
import { positionOfHome, type Homes } from './homes';

/** Where each home joins the roads. Null only when there is no road to join. */
export type SpotOf = (home: number) => Spot | null;

const UNKNOWN = -2;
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
  const change = networkChange(old, network);
  if (!change) return { spotOf: afresh, staysPut: () => false };
  const nearNew = new Uint8Array(homes.all.length);
  for (const bounds of change.fresh)
    for (const home of homes.within(padBounds(bounds, USUAL_HOP_MILES))) nearNew[home] = 1;
  const { spotOf, plain, edges } = attachedTo(homes)(old);
  const keptRoad = (home: number): number => {
    if (edges[home] === UNKNOWN) spotOf(home);
    return plain[home] && !nearNew[home] ? change.roadNow[old.graph.edgeRoad[edges[home]]] : -1;
  };
  return {
    staysPut: (home) => keptRoad(home) >= 0,
    spotOf: (home) => {
      const [road, was] = [keptRoad(home), spotOf(home)];
      return was && road >= 0 ? carriedSpot(old, network, was, road) : afresh(home);
    },
  };
}
