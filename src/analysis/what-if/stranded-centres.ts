import type { Edit } from '../../plan/edits';
import type { Plan } from '../../plan/types';
import { reachableFrom } from '../../routing/reachable';
import type { Spot } from '../../routing/types';
import { boxesOf } from '../county/boxes';
import { nearestRoadIn } from '../county/measure-point';
import { closedEdges, networkOf } from '../county/network';
import { stationsOf } from '../county/stations';

/** The part of one edge that is to be closed, in miles from the start of its road. */
export interface Cut {
  edge: number;
  fromMiles: number;
  toMiles: number;
}

/**
 * A box is measured to one spot. If a closure cut that spot off, the whole box would lose its card for the sake of one
 * lane, so the spot moves to the nearest road in the box that can still be reached. `boxesOf` does that itself for a
 * road closed to all, and undoes it on reopening, unless the spot is the planner's own.
 */
export function moveStrandedCentres(plan: Plan, cut: Cut, functions: readonly string[]): Edit[] {
  const network = networkOf(plan);
  const { graph } = network;
  const masks = functions.map((fn) => closedEdges(plan, fn));
  const before = new Uint8Array(graph.edgeCount).map((_, edge) => Number(masks.some((mask) => mask?.[edge])));
  const [wasReached, isReached] = [before, before.with(cut.edge, 1)].map((closed) =>
    reachableFrom(graph, stationsOf(plan).origins, closed),
  );
  // The graph can only close a whole edge, so a spot beside the barrier is judged at its own end of that edge.
  const clearOfCut = (spot: Spot | null): Spot | null => {
    if (spot?.edge !== cut.edge) return spot;
    const miles = graph.edgeStartMiles[cut.edge] + spot.alongMiles;
    if (miles >= cut.fromMiles && miles <= cut.toMiles) return null;
    return { edge: cut.edge, alongMiles: miles < cut.fromMiles ? 0 : graph.edgeMiles[cut.edge] };
  };

  return boxesOf(plan).all.flatMap(({ id, kind, area, measure, position: centre }): Edit[] => {
    if (kind !== 'area' || !area || !measure || !wasReached(measure) || isReached(clearOfCut(measure))) return [];
    const index = plan.boxes.findIndex((row) => row.box === id);
    if (index < 0 || (functions.includes('*') && plan.boxes[index].measure_lon === null)) return [];
    const position = nearestRoadIn(network, area, centre ?? measure.position, isReached)?.position;
    if (!position) return [];
    return [
      { kind: 'update-row', role: 'boxes', index, values: { measure_lon: position[0], measure_lat: position[1] } },
    ];
  });
}
