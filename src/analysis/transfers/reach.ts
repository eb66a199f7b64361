import { stage } from '../../cache/stage';
import type { Demand } from '../../county/demand/types';
import { closedEdges, networkOf } from '../../county/network';
import { isStaffed, rosterOf } from '../../county/roster';
import { stationsOf, type Stations } from '../../county/stations';
import type { Period, Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { groupByNearest, groupWithinMiles, nearestOrigins, type Nearest, type ReachGroups } from '../../routing/reach';
import type { CoverRule } from './types';

/** The keys of the stations that have a function when every unit is at home. */
export function housing(plan: Plan, fn: string, period?: Period): number[] {
  const { byId } = stationsOf(plan);
  const units = rosterOf(plan).units.filter((unit) => unit.function.includes(fn) && isStaffed(unit, period));
  return [...new Set(units.flatMap((unit) => byId.get(unit.station)?.key ?? []))];
}

type County = [network: RoadNetwork, stations: Stations, demand: Demand, closed: Uint8Array | null];
const KEPT = 8;

const countyFor = (plan: Plan, demand: Demand, fn: string): County => [
  networkOf(plan),
  stationsOf(plan),
  demand,
  closedEdges(plan, fn),
];

const withinMiles = stage(
  (miles: number, ...[network, stations, demand, closed]: County) =>
    groupWithinMiles(network.graph, stations.origins, demand, miles, closed),
  KEPT,
);

// The stations' keys come as text, which compares by value.
const nearestOf = stage((keys: string, count: number, ...[network, stations, demand, closed]: County) => {
  const chosen = new Set<number>(JSON.parse(keys));
  const origins = stations.origins.map((origin, key) => (chosen.has(key) ? origin : null));
  return nearestOrigins(network.graph, origins, demand, Math.min(count, chosen.size || 1), closed);
}, KEPT);

function nearestWith(plan: Plan, demand: Demand, fn: string, count: number, period?: Period): Nearest {
  return nearestOf(JSON.stringify(housing(plan, fn, period)), count, ...countyFor(plan, demand, fn));
}

const amongNearest = stage(groupByNearest, KEPT);

/** The stations from which a function would cover each spot of demand. */
export function reachOf(plan: Plan, demand: Demand, fn: string, rule: CoverRule, period?: Period): ReachGroups {
  return 'miles' in rule
    ? withinMiles(rule.miles, ...countyFor(plan, demand, fn))
    : amongNearest(nearestWith(plan, demand, fn, rule.nearest, period));
}

const USUALLY_COVERED = 0.9;
const STEP_MILES = 0.25;

const usualMiles = stage(({ miles }: Nearest, { weight }: Demand): number => {
  const bySteps: number[] = [];
  let total = 0;
  miles.forEach((nearest, spot) => {
    if (nearest === Infinity) return;
    const steps = Math.max(1, Math.ceil(nearest / STEP_MILES));
    bySteps[steps] = (bySteps[steps] ?? 0) + weight[spot];
    total += weight[spot];
  });
  let [steps, within] = [1, bySteps[1] ?? 0];
  while (within < total * USUALLY_COVERED) within += bySteps[++steps] ?? 0;
  return steps * STEP_MILES;
}, KEPT);

/**
 * The miles within which nine tenths of the demand has the function on an ordinary day, rounded up to a quarter. It is
 * the service that people are used to, whether that is one mile in a city or six in the country.
 */
export function suggestedMiles(plan: Plan, demand: Demand, fn: string): number {
  return usualMiles(nearestWith(plan, demand, fn, 1), demand);
}
