import { boundsMeet } from '../geo/fabric/bounds';
import { boundsOf, padBounds } from '../geo/measure';
import type { Bounds, LonLat } from '../geo/types';
import type { RoadNetwork } from './network';
import type { Attachment } from './types';

/** Past this many, it is as quick to attach every point afresh. */
const MOST_CHANGED_ROADS = 200;

/** The roads that a point could attach to otherwise than before. Null when there are too many. */
function changedRoads(old: RoadNetwork, network: RoadNetwork): Bounds[] | null {
  const [was, now] = [old.graph.roadFirstEdge, network.graph.roadFirstEdge];
  const isSame = (road: number): boolean => {
    const count = now[road + 1] - now[road];
    if (!Object.is(old.ways[road], network.ways[road]) || count !== was[road + 1] - was[road]) return false;
    for (let i = 0; i < count; i++) if (old.connected[was[road] + i] !== network.connected[now[road] + i]) return false;
    return true;
  };
  const changed: Bounds[] = [];
  for (let road = 0; road < Math.max(old.ways.length, network.ways.length); road++) {
    if (isSame(road)) continue;
    if (changed.length > MOST_CHANGED_ROADS) return null;
    for (const { ways } of [old, network]) if (ways[road]) changed.push(boundsOf(ways[road].line) as Bounds);
  }
  return changed;
}

/**
 * Moves a point's attachment from one network to another with a few roads edited. Null when it must be found afresh,
 * because some road as near to the point as its own has changed.
 */
export function attachmentCarrier(
  old: RoadNetwork,
  network: RoadNetwork,
): (point: LonLat, was: Attachment | null) => Attachment | null {
  const changed = changedRoads(old, network);
  return (point, was) => {
    if (!changed || !was || was.island || was.passedOverRoad !== null) return null;
    const reach = padBounds([...point, ...point], 1.01 * was.hopMiles + 1e-6);
    if (changed.some((road) => boundsMeet(road, reach))) return null;
    return { ...was, ...network.spotOnRoad(was.road, old.graph.edgeStartMiles[was.edge] + was.alongMiles) };
  };
}
