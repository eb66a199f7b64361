import { stage } from '../../cache/stage';
import type { Plan } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import type { Graph } from '../../routing/types';
import type { Target } from '../box-demand';
import { meanMiles } from '../mean-miles';
import { closedEdges, networkOf } from '../network';
import { stationsOf, type Stations } from '../stations';
import { travelGraphOf } from '../travel/graph';
import { stationTimesOf, tenths } from '../travel/times';
import { drivesTo, reportMiles, type Drive } from './drives';
import { packedKey, packMiles } from './miles-key';

/** The drives to one place, or their means over a box's demand. */
export interface StationMiles {
  /** By station key. No route is Infinity. */
  miles: Float64Array;
  /** The keys of the stations that have a route, in order to a millionth of a mile. */
  nearestFirst: Int32Array;
}

const NOWHERE: StationMiles = { miles: new Float64Array(0), nearestFirst: new Int32Array(0) };

/** Editing a card or a response moves no station and no box, so nothing is measured again. */
const measured = stage<[Stations], WeakMap<Graph, Map<Uint8Array | null, WeakMap<Target, StationMiles>>>>(
  () => new WeakMap(),
);

/** A few columns at a time, since a state's table is far larger than the processor's cache. */
function transposed(matrix: Float64Array, rows: number, columns: number): Float64Array {
  const STRIP = 16;
  const result = new Float64Array(matrix.length);
  for (let first = 0; first < columns; first += STRIP) {
    const end = Math.min(first + STRIP, columns);
    for (let row = 0; row < rows; row++) {
      for (let column = first; column < end; column++) result[column * rows + row] = matrix[row * columns + column];
    }
  }
  return result;
}

export function nearestFirst(miles: Float64Array): Int32Array {
  const count = miles.length;
  const packed = new Float64Array(count);
  let reached = 0;
  for (let key = 0; key < count; key++) {
    if (miles[key] < Infinity) packed[reached++] = packMiles(miles[key], key, count);
  }
  packed.subarray(0, reached).sort();
  const keys = new Int32Array(reached);
  for (let i = 0; i < reached; i++) keys[i] = packedKey(packed[i], count);
  return keys;
}

/** For each place, with some roads closed. On `travelGraphOf(plan)` they are the travel model's lengths. */
export function stationMiles(
  plan: Plan,
  places: readonly (Target | null)[],
  closed: Uint8Array | null,
  graph = networkOf(plan).graph,
): StationMiles[] {
  const stations = stationsOf(plan);
  const byClosure = measured(stations).get(graph) ?? new Map<Uint8Array | null, WeakMap<Target, StationMiles>>();
  const known = byClosure.get(closed) ?? new WeakMap<Target, StationMiles>();
  measured(stations).set(graph, byClosure.set(closed, known));
  const unknown = [...new Set(places)].filter((place): place is Target => place !== null && !known.has(place));
  const spread = unknown.filter((place) => place.demand);
  const demands = spread.flatMap((place) => place.demand ?? []);
  meanMiles(plan, demands, closed, graph).forEach(({ miles }, i) =>
    known.set(spread[i], { miles, nearestFirst: nearestFirst(miles) }),
  );
  const fresh = unknown.filter((place) => !place.demand);
  const matrix = fresh.length > 0 ? milesMatrix(graph, stations.origins, fresh, closed) : NOWHERE.miles;
  const count = stations.all.length;
  const byPlace = transposed(matrix, count, fresh.length);
  fresh.forEach((place, row) => {
    const miles = byPlace.subarray(row * count, (row + 1) * count);
    known.set(place, { miles, nearestFirst: nearestFirst(miles) });
  });
  return places.map((place) => (place && known.get(place)) ?? NOWHERE);
}

/** The miles that a card ranks a station by. Null for no route. */
export function cardMiles(plan: Plan, place: Target | null, station: string, fn: string): number | null {
  const [{ miles }] = stationMiles(plan, [place], closedEdges(plan, fn));
  return reportMiles(miles[stationsOf(plan).byId.get(station)?.key ?? -1]);
}

/** As `drivesTo`, with the miles that a card ranks by. A mean has no one route, so the route is to the box's centre. */
export function cardDrives(plan: Plan, place: Target | null): (station: string, fn: string) => Drive {
  const driveFrom = drivesTo(plan, place);
  if (!place?.demand) return driveFrom;
  return (station, fn) => {
    const miles = cardMiles(plan, place, station, fn);
    if (miles === null) return { miles, minutes: null, route: null };
    const key = stationsOf(plan).byId.get(station)?.key ?? -1;
    const [lengths] = stationMiles(plan, [place], closedEdges(plan, fn), travelGraphOf(plan));
    const minutes = tenths(stationTimesOf(plan)[key].travelMinutes(lengths.miles[key]));
    return { miles, minutes, route: driveFrom(station, fn).route };
  };
}
