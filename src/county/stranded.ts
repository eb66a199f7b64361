import { stage } from '../cache/stage';
import { areaBounds, areaHolds } from '../geo/area';
import type { Area, LonLat } from '../geo/types';
import { groupBy } from '../plan/group';
import type { Plan } from '../plan/types';
import type { RoadNetwork } from '../routing/network';
import { reachableFrom } from '../routing/reachable';
import type { Attachment, Spot } from '../routing/types';
import { nearestRoadIn } from './measure-point';
import { closedEdges, networkOf } from './network';
import { planStage } from './plan-stage';
import { rosterOf } from './roster';
import { stationsOf } from './stations';

/** Where the units that share a set of closed roads can get to, and where they could with none closed. */
export interface Reach {
  /** The roads are closed to all. */
  isOfAll: boolean;
  isReached(spot: Spot | null): boolean;
  wasReached(spot: Spot | null): boolean;
}

const SAMPLE_MILES = 0.05;
const NONE_CLOSED: Reach[] = [];

const hasClosures = stage((roads: Plan['roads']) => roads.some((road) => road.closed_to.length > 0));

const reaches = planStage((plan): Reach[] => {
  const [{ graph }, { byId, origins }, { units, functions }] = [networkOf(plan), stationsOf(plan), rosterOf(plan)];
  const toAll = closedEdges(plan);
  const fleets = new Map([[toAll, origins]]);
  for (const [closed, alike] of groupBy(functions, (fn) => closedEdges(plan, fn))) {
    const own = units.filter((unit) => unit.function.some((fn) => alike.includes(fn)));
    const starts = own.map((unit) => origins[byId.get(unit.station)?.key ?? -1] ?? null);
    if (closed !== toAll) fleets.set(closed, starts);
  }
  return [...fleets].flatMap(([closed, starts]) => {
    if (!closed) return [];
    // Most closures cut off no box, and then nobody asks.
    let whenOpen: Reach['wasReached'] | undefined;
    const wasReached: Reach['wasReached'] = (spot) => (whenOpen ??= reachableFrom(graph, starts, null))(spot);
    return { isOfAll: closed === toAll, isReached: reachableFrom(graph, starts, closed), wasReached };
  });
});

/** The very same value for every plan with no closed road. */
export const reachesOf = (plan: Plan): Reach[] => (hasClosures(plan.roads) ? reaches(plan) : NONE_CLOSED);

/** Evenly along the roads in an area. */
function roadSpots(network: RoadNetwork, area: Area): { spot: Spot; weight: number }[] {
  const { roadFirstEdge, edgeMiles } = network.graph;
  const spots: { spot: Spot; weight: number }[] = [];
  for (const road of network.index.touching(areaBounds(area), network.isOrdinary)) {
    for (let edge = roadFirstEdge[road]; edge < roadFirstEdge[road + 1]; edge++) {
      const count = Math.ceil(edgeMiles[edge] / SAMPLE_MILES);
      const weight = edgeMiles[edge] / count;
      for (let i = 0; i < count; i++) spots.push({ spot: { edge, alongMiles: (i + 0.5) * weight }, weight });
    }
  }
  return spots.filter(({ spot }) => areaHolds(area, network.positionOf(spot)));
}

/** Of its addresses, or with none, of its road miles. */
function reachesMost(network: RoadNetwork, { isReached }: Reach, area: Area, addresses: readonly LonLat[]): boolean {
  const demand =
    addresses.length > 0
      ? addresses.map((point) => ({ spot: network.attach(point), weight: 1 }))
      : roadSpots(network, area);
  return demand.reduce((lead, { spot, weight }) => lead + (isReached(spot) ? weight : -weight), 0) > 0;
}

/**
 * A box is measured to one spot, and must not lose its card for the sake of one lane. So a spot that a closure cuts
 * off moves to the nearest road in the box that can be reached. A box that lies mostly beyond a weak bridge keeps its
 * spot: its tankers truly have no route, and its engines are not measured to the wrong bank.
 */
export function clearOfClosures(
  network: RoadNetwork,
  all: readonly Reach[],
  box: { area: Area; position: LonLat; usual: Attachment; addresses(): readonly LonLat[] },
): Attachment {
  const { area, position, usual } = box;
  const stranded = all.filter(({ isReached, wasReached }) => !isReached(usual) && wasReached(usual));
  const wanted = stranded.filter((reach) => reach.isOfAll || reachesMost(network, reach, area, box.addresses()));
  const nearestFor = (some: readonly Reach[]): Attachment | null =>
    some.some((reach) => stranded.includes(reach))
      ? nearestRoadIn(network, area, position, (spot) => some.every(({ isReached }) => isReached(spot)))
      : null;
  return (
    nearestFor([...wanted, ...all.filter(({ isReached }) => isReached(usual))]) ??
    nearestFor(wanted.filter(({ isOfAll }) => isOfAll)) ??
    usual
  );
}
