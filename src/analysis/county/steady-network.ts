import { sameValue } from '../../plan/proposals/same';
import type { Plan, Road } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { networkOf } from './network';

const DRIVEN_BY = ['line', 'oneway', 'class', 'from_level', 'to_level'] as const;
/** The adopted plan's, and a proposal's before and after an edit. */
const KEPT = 3;

const drivesAlike = (a: Road, b: Road): boolean => a === b || DRIVEN_BY.every((key) => sameValue(a[key], b[key]));

let kept: { plan: Pick<Plan, 'roads' | 'settings'>; network: RoadNetwork }[] = [];

/**
 * The plan's network, or an earlier one with the very same graph. Closing or renaming a road leaves the graph as it was,
 * and with it every spot and mile that is kept by network.
 */
export function steadyNetworkOf(plan: Plan): RoadNetwork {
  const { roads, settings } = plan;
  const entry = kept.find(
    ({ plan: other }) =>
      other.settings.ignoreOneWays === settings.ignoreOneWays &&
      other.settings.joinCrossings === settings.joinCrossings &&
      other.roads.length === roads.length &&
      (other.roads === roads || roads.every((road, i) => drivesAlike(road, other.roads[i]))),
  ) ?? { plan: { roads, settings }, network: networkOf(plan) };
  kept = [entry, ...kept.filter((other) => other !== entry)].slice(0, KEPT);
  return entry.network;
}
