import type { Plan } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import type { Spot } from '../../routing/types';
import { networkOf } from '../county/network';
import { stationsOf, type Stations } from '../county/stations';
import { stage } from '../stage';

/** The drives to one place. */
export interface StationMiles {
  /** By station key. No route is Infinity. */
  miles: Float64Array;
  /** The keys of the stations that have a route. */
  nearestFirst: number[];
}

const NOWHERE: StationMiles = { miles: new Float64Array(0), nearestFirst: [] };

/** Editing a card or a response moves no station and no box, so nothing is measured again. */
const measured = stage<[Stations], Map<Uint8Array | null, WeakMap<Spot, StationMiles>>>(() => new Map());

/** For each place, with some roads closed. */
export function stationMiles(plan: Plan, places: readonly (Spot | null)[], closed: Uint8Array | null): StationMiles[] {
  const stations = stationsOf(plan);
  const known = measured(stations).get(closed) ?? new WeakMap<Spot, StationMiles>();
  measured(stations).set(closed, known);
  const fresh = [...new Set(places)].filter((place): place is Spot => place !== null && !known.has(place));
  const matrix = fresh.length > 0 ? milesMatrix(networkOf(plan).graph, stations.origins, fresh, closed) : [];
  fresh.forEach((place, column) => {
    const miles = new Float64Array(stations.all.length);
    const reached: number[] = [];
    for (let key = 0; key < miles.length; key++) {
      miles[key] = matrix[key * fresh.length + column];
      if (miles[key] < Infinity) reached.push(key);
    }
    known.set(place, { miles, nearestFirst: reached.sort((a, b) => miles[a] - miles[b]) });
  });
  return places.map((place) => (place && known.get(place)) ?? NOWHERE);
}
