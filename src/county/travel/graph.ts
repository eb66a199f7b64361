import { stage } from '../../cache/stage';
import type { TravelModel } from '../../plan/travel/model';
import type { Plan, Road } from '../../plan/types';
import { weighedGraph } from '../../routing/graph';
import type { Graph } from '../../routing/types';
import { networkOf } from '../network';
import { planStage } from '../plan-stage';

export const hasSpeedLimit = ({ speed }: Road): boolean => speed !== null && speed > 0;

const timedGraph = stage((graph: Graph, roads: Plan['roads'], speeds: TravelModel['speeds']): Graph => {
  const speedOf = (road: Road): number =>
    hasSpeedLimit(road) ? Number(road.speed) : speeds[road.class === 'path' ? 'service' : road.class];
  return weighedGraph(
    graph,
    Float64Array.from(graph.edgeRoad, (road) => 60 / speedOf(roads[road])),
  );
}, 3);

/**
 * The graph whose lengths the travel model turns into times. They are road miles, except under road speeds, where they
 * are minutes, so that any search finds the quickest route.
 */
export const travelGraphOf = planStage((plan): Graph => {
  const [{ graph }, { travel }] = [networkOf(plan), plan.settings];
  return travel.kind === 'speeds' ? timedGraph(graph, plan.roads, travel.speeds) : graph;
}, 3);
