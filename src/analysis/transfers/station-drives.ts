import { stage } from '../../cache/stage';
import { closedEdges, networkOf } from '../../county/network';
import { stationsOf, type Stations } from '../../county/stations';
import type { Line } from '../../geo/types';
import type { Plan, Unit } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import type { RoadNetwork } from '../../routing/network';
import { Search } from '../../routing/search';

type Closed = Uint8Array | null;

const closedToAny = stage(
  (...lists: Closed[]): Closed =>
    lists.reduce((a, b) => (a && b ? a.map((closed, edge) => closed | b[edge]) : (a ?? b)), null),
  16,
);

/** A pumper-tanker weighs what a tanker weighs, whichever job it is sent to do. */
function closedTo(plan: Plan, unit: Unit): Closed {
  return closedToAny(...new Set(unit.function.map((fn) => closedEdges(plan, fn))));
}

const matrixOf = stage((network: RoadNetwork, { origins }: Stations, closed: Closed) => {
  const miles = milesMatrix(network.graph, origins, origins, closed);
  // A station beyond the loaded roads is as far to drive to as it is to drive from.
  return miles.map((between, pair) => between + (origins[pair % origins.length]?.startMiles ?? 0));
}, 8);

/** A unit's road miles from one station to each, by key. No route is Infinity. */
export function milesFrom(plan: Plan, unit: Unit, from: number): Float64Array {
  const stations = stationsOf(plan);
  const count = stations.all.length;
  return matrixOf(networkOf(plan), stations, closedTo(plan, unit)).subarray(from * count, (from + 1) * count);
}

export function routeBetween(plan: Plan, unit: Unit, from: number, to: number): Line | null {
  const network = networkOf(plan);
  const { origins } = stationsOf(plan);
  const [start, end] = [origins[from], origins[to]];
  const legs = start && end && new Search(network.graph, start, { closed: closedTo(plan, unit) }).legs(end);
  return legs && network.lineOf(legs);
}
