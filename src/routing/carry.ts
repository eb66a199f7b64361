import { perObject } from '../cache/remember';
import { unsharedRows } from '../cache/unshared-rows';
import { boundsMeet } from '../geo/fabric/bounds';
import { boundsOf, padBounds } from '../geo/measure';
import type { Bounds, LonLat } from '../geo/types';
import type { RoadNetwork } from './network';
import type { Attachment, Spot } from './types';

/** Past this many, it is as quick to attach every point afresh. */
const MOST_FRESH_ROADS = 200;

/** How one network differs from an earlier one, for the points that are attached to it. */
export interface NetworkChange {
  /** The roads that could draw a point from its old road: those that are new, or joined otherwise than before. */
  fresh: Bounds[];
  /** By old road: its index now, or -1 if it is gone or among the fresh. */
  roadNow: Int32Array;
}

function compare(old: RoadNetwork, network: RoadNetwork): NetworkChange | null {
  const [oldFirst, first] = [old.graph.roadFirstEdge, network.graph.roadFirstEdge];
  const isJoinedAlike = (was: number, road: number): boolean => {
    const count = first[road + 1] - first[road];
    if (!old.isOrdinary(was) || count !== oldFirst[was + 1] - oldFirst[was]) return false;
    for (let i = 0; i < count; i++)
      if (old.connected[oldFirst[was] + i] !== network.connected[first[road] + i]) return false;
    return true;
  };
  const { cameFrom } = unsharedRows(old.graph.lines, network.graph.lines);
  const change: NetworkChange = { fresh: [], roadNow: new Int32Array(old.ways.length).fill(-1) };
  for (let road = 0; road < network.ways.length; road++) {
    if (!network.isOrdinary(road)) continue;
    const was = cameFrom[road];
    if (was >= 0 && isJoinedAlike(was, road)) change.roadNow[was] = road;
    else if (change.fresh.push(boundsOf(network.ways[road].line) as Bounds) > MOST_FRESH_ROADS) return null;
  }
  return change;
}

/** The boxes' centres and the addresses mostly ask about the same two. */
const changes = perObject((network: RoadNetwork) => perObject((old: RoadNetwork) => compare(old, network)));

/** Null when the two have too little in common. */
export const networkChange = (old: RoadNetwork, network: RoadNetwork): NetworkChange | null => changes(network)(old);

/** The same place on a road that both networks have, given by its index in the new one. */
export function carriedSpot(old: RoadNetwork, network: RoadNetwork, was: Spot, road: number): Spot {
  return network.spotOnRoad(road, old.graph.edgeStartMiles[was.edge] + was.alongMiles);
}

/**
 * Moves a point's attachment from one network to another with a few roads edited. Null when it must be found afresh,
 * because its road, or one as near to the point, has changed.
 */
export function attachmentCarrier(
  old: RoadNetwork,
  network: RoadNetwork,
): (point: LonLat, was: Attachment | null) => Attachment | null {
  const change = networkChange(old, network);
  return (point, was) => {
    if (!change || !was || was.island || was.passedOverRoad !== null) return null;
    const road = change.roadNow[was.road];
    const reach = padBounds([...point, ...point], 1.01 * was.hopMiles + 1e-6);
    if (road < 0 || change.fresh.some((bounds) => boundsMeet(bounds, reach))) return null;
    return { ...was, road, ...carriedSpot(old, network, was, road) };
  };
}
