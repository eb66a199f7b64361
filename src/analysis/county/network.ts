import { looseKey } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { RoadNetwork } from '../../routing/network';
import { stage } from '../stage';

const build = stage(
  (roads: Plan['roads'], ignoreOneWays: boolean, joinCrossings: boolean) =>
    new RoadNetwork(roads, { ignoreOneWays, joinCrossings }),
);

export function networkOf({ roads, settings }: Plan): RoadNetwork {
  return build(roads, settings.ignoreOneWays, settings.joinCrossings);
}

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
