import { recent, stage } from '../cache/stage';
import { looseKey } from '../plan/ids';
import { sameValue } from '../plan/same';
import type { Plan } from '../plan/types';
import { RoadNetwork } from '../routing/network';
import type { GraphOptions, Way } from '../routing/types';
import { planStage } from './plan-stage';

const DRIVEN_BY = ['line', 'oneway', 'class', 'status', 'from_level', 'to_level'] as const;

const drivesAlike = (a: Way, b: Way): boolean => a === b || DRIVEN_BY.every((key) => sameValue(a[key], b[key]));

/** The adopted plan's, and a proposal's before and after an edit. */
const recall = recent<{ options: GraphOptions; network: RoadNetwork }>(3);

/**
 * Closing a road to some functions, or renaming it, leaves the network as it was, and with it every spot and mile that
 * is kept by network.
 */
export const networkOf = planStage(({ roads, settings }): RoadNetwork => {
  const { ignoreOneWays, joinCrossings, joinOverpasses } = settings;
  const options = { ignoreOneWays, joinCrossings, joinOverpasses };
  const fits = ({ ways }: RoadNetwork): boolean =>
    ways.length === roads.length && roads.every((road, i) => drivesAlike(road, ways[i]));
  return recall(
    (kept) => sameValue(kept.options, options) && fits(kept.network),
    () => ({ options, network: new RoadNetwork(roads, options) }),
  ).network;
}, 3);

const ALL = '*';

const closures = stage((roads: Plan['roads'], { graph }: RoadNetwork) => {
  const closed: number[] = [];
  roads.forEach(({ closed_to }, road) => closed_to.length > 0 && closed.push(road));
  const names = new Set(closed.flatMap((road) => roads[road].closed_to).map(looseKey));
  const edgesFor = (name: string): Uint8Array => {
    const edges = new Uint8Array(graph.edgeCount);
    for (const road of closed) {
      if (roads[road].closed_to.some((to) => to === ALL || looseKey(to) === name))
        edges.fill(1, graph.roadFirstEdge[road], graph.roadFirstEdge[road + 1]);
    }
    return edges;
  };
  return new Map([...names].map((name) => [name, edgesFor(name)]));
});

/**
 * The edges that a function may not drive, or with no function those closed to all. Functions with no closure of their
 * own share one value, so it can be the key to what they also share.
 */
export function closedEdges(plan: Plan, fn = ALL): Uint8Array | null {
  const byName = closures(plan.roads, networkOf(plan));
  return byName.get(looseKey(fn)) ?? byName.get(ALL) ?? null;
}
