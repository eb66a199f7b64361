import { areaBounds, areaHolds } from '../../geo/area';
import { milesBetween } from '../../geo/measure';
import type { Area, LonLat } from '../../geo/types';
import type { Edit } from '../../plan/edits';
import type { Plan } from '../../plan/types';
import { spotsOf, type RoadNetwork } from '../../routing/network';
import { nearestOrigins } from '../../routing/reach';
import type { Spot } from '../../routing/types';
import { boxesOf } from '../county/boxes';
import { closedEdges, networkOf } from '../county/network';
import { stationsOf } from '../county/stations';

/** The part of one edge that is to be closed, in miles from the start of its road. */
export interface Cut {
  edge: number;
  fromMiles: number;
  toMiles: number;
}

/** The middle of each stretch of ordinary road in the area, nearest to the place first. */
function spotsIn(network: RoadNetwork, area: Area, place: LonLat): (Spot & { position: LonLat })[] {
  const { roadFirstEdge, edgeMiles } = network.graph;
  return network.index
    .touching(areaBounds(area), network.isOrdinary)
    .flatMap((road) =>
      Array.from({ length: roadFirstEdge[road + 1] - roadFirstEdge[road] }, (_, i) => roadFirstEdge[road] + i),
    )
    .map((edge) => ({ edge, alongMiles: edgeMiles[edge] / 2 }))
    .map((spot) => ({ ...spot, position: network.positionOf(spot) }))
    .filter(({ position }) => areaHolds(area, position))
    .sort((a, b) => milesBetween(a.position, place) - milesBetween(b.position, place));
}

/**
 * A box is measured to one spot. If a closure cut that spot off, the whole box would lose its card for the sake of one
 * lane, so the spot moves to the nearest road in the box that can still be reached.
 */
export function moveStrandedCentres(plan: Plan, cut: Cut, functions: readonly string[]): Edit[] {
  const network = networkOf(plan);
  const { graph } = network;
  const masks = functions.map((fn) => closedEdges(plan, fn));
  const before = new Uint8Array(graph.edgeCount).map((_, edge) => Number(masks.some((mask) => mask?.[edge])));
  const after = before.with(cut.edge, 1);
  const reached = (spots: readonly (Spot | null)[], closed: Uint8Array): boolean[] =>
    Array.from(
      nearestOrigins(
        graph,
        stationsOf(plan).origins,
        spotsOf(spots, (spot) => spot),
        1,
        closed,
      ).miles,
      Number.isFinite,
    );
  // The graph can only close a whole edge, so a spot beside the barrier is judged at its own end of that edge.
  const clearOfCut = (spot: Spot | null): Spot | null => {
    if (spot?.edge !== cut.edge) return spot;
    const miles = graph.edgeStartMiles[cut.edge] + spot.alongMiles;
    if (miles >= cut.fromMiles && miles <= cut.toMiles) return null;
    return { edge: cut.edge, alongMiles: miles < cut.fromMiles ? 0 : graph.edgeMiles[cut.edge] };
  };

  const boxes = boxesOf(plan).all.filter((box) => box.kind === 'area');
  const isReached = reached(
    boxes.map((box) => clearOfCut(box.measure)),
    after,
  );
  return boxes.flatMap(({ id, area, measure }, i): Edit[] => {
    const index = isReached[i] ? -1 : plan.boxes.findIndex((row) => row.box === id);
    if (index < 0 || !area || !measure || !reached([measure], before)[0]) return [];
    const spots = spotsIn(network, area, measure.position);
    const position = spots[reached(spots, after).indexOf(true)]?.position;
    if (!position) return [];
    return [
      { kind: 'update-row', role: 'boxes', index, values: { measure_lon: position[0], measure_lat: position[1] } },
    ];
  });
}
