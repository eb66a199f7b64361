import type { Plan } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import type { Spot } from '../../routing/types';
import { networkOf } from '../county/network';
import { stationsOf, type Stations } from '../county/stations';
import { stage } from '../stage';
import { packedKey, packMiles } from './miles-key';

/** The drives to one place. */
export interface StationMiles {
  /** By station key. No route is Infinity. */
  miles: Float64Array;
  /** The keys of the stations that have a route, in order to a millionth of a mile. */
  nearestFirst: Int32Array;
}

const NOWHERE: StationMiles = { miles: new Float64Array(0), nearestFirst: new Int32Array(0) };

/** Editing a card or a response moves no station and no box, so nothing is measured again. */
const measured = stage<[Stations], Map<Uint8Array | null, WeakMap<Spot, StationMiles>>>(() => new Map());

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

function nearestFirst(miles: Float64Array): Int32Array {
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

/** For each place, with some roads closed. */
export function stationMiles(plan: Plan, places: readonly (Spot | null)[], closed: Uint8Array | null): StationMiles[] {
  const stations = stationsOf(plan);
  const known = measured(stations).get(closed) ?? new WeakMap<Spot, StationMiles>();
  measured(stations).set(closed, known);
  const fresh = [...new Set(places)].filter((place): place is Spot => place !== null && !known.has(place));
  const matrix = fresh.length > 0 ? milesMatrix(networkOf(plan).graph, stations.origins, fresh, closed) : NOWHERE.miles;
  const count = stations.all.length;
  const byPlace = transposed(matrix, count, fresh.length);
  fresh.forEach((place, row) => {
    const miles = byPlace.subarray(row * count, (row + 1) * count);
    known.set(place, { miles, nearestFirst: nearestFirst(miles) });
  });
  return places.map((place) => (place && known.get(place)) ?? NOWHERE);
}
