import { stage } from '../../cache/stage';
import { closedEdges, networkOf } from '../../county/network';
import { stationsOf, type Stations } from '../../county/stations';
import { travelGraphOf } from '../../county/travel/graph';
import { stationTimesOf } from '../../county/travel/times';
import type { Line } from '../../geo/types';
import type { StationTimes } from '../../plan/travel/times';
import type { Plan, Unit } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import { Search } from '../../routing/search';
import { startLength, type Graph } from '../../routing/types';

type Closed = Uint8Array | null;

const closedToAny = stage(
  (...lists: Closed[]): Closed =>
    lists.reduce((a, b) => (a && b ? a.map((closed, edge) => closed | b[edge]) : (a ?? b)), null),
  16,
);

/** A pumper-tanker weighs what a tanker weighs, whichever job it is sent to do. */
function closedTo(plan: Plan, unit: Pick<Unit, 'function'>): Closed {
  return closedToAny(...new Set(unit.function.map((fn) => closedEdges(plan, fn))));
}

const matrixOf = stage((graph: Graph, { origins }: Stations, closed: Closed) => {
  const miles = milesMatrix(graph, origins, origins, closed);
  // A station beyond the loaded roads is as far to drive to as it is to drive from.
  const beyond = origins.map((origin) => (origin ? startLength(graph, origin) : 0));
  return miles.map((between, pair) => between + beyond[pair % origins.length]);
}, 8);

/** A unit's road miles from one station to each, by key. No route is Infinity. */
export function milesFrom(plan: Plan, unit: Unit, from: number): Float64Array {
  const stations = stationsOf(plan);
  const count = stations.all.length;
  return matrixOf(networkOf(plan).graph, stations, closedTo(plan, unit)).subarray(from * count, (from + 1) * count);
}

// From the miles as they are shown, so that the two figures agree.
const minutesOf = stage(
  (lengths: Float64Array, times: StationTimes[]) =>
    lengths.map((length, pair) =>
      times[Math.floor(pair / times.length)].travelMinutes(Math.round(length * 1000) / 1000),
    ),
  8,
);

/** A unit's minutes between two stations, by the travel model, at the pace of the one that it leaves. No route is Infinity. */
export function driveTimer(plan: Plan, functions: Unit['function']): (from: number, to: number) => number {
  const times = stationTimesOf(plan);
  const minutes = minutesOf(
    matrixOf(travelGraphOf(plan), stationsOf(plan), closedTo(plan, { function: functions })),
    times,
  );
  return (from, to) => minutes[from * times.length + to];
}

export function routeBetween(plan: Plan, unit: Unit, from: number, to: number): Line | null {
  const network = networkOf(plan);
  const { origins } = stationsOf(plan);
  const [start, end] = [origins[from], origins[to]];
  const legs = start && end && new Search(network.graph, start, { closed: closedTo(plan, unit) }).legs(end);
  return legs && network.lineOf(legs);
}
