import { arrivalMinutes } from '../../plan/travel/times';
import type { Plan } from '../../plan/types';
import type { Target } from '../box-demand';
import { nearestFirst, stationMiles, type StationMiles } from '../miles/station-miles';
import { travelGraphOf } from '../travel/graph';
import { stationTimesOf } from '../travel/times';

/** What cards are put in order by, as `stationMiles` gives it: road miles, or else minutes with turnout. */
export function cardMeasures(
  plan: Plan,
  places: readonly (Target | null)[],
  closed: Uint8Array | null,
): StationMiles[] {
  if (plan.settings.cardOrder !== 'arrival') return stationMiles(plan, places, closed);
  const times = stationTimesOf(plan);
  // A place comes once for each function on its card.
  const known = new Map<StationMiles, StationMiles>();
  return stationMiles(plan, places, closed, travelGraphOf(plan)).map((lengths) => {
    if (!known.has(lengths)) {
      const minutes = lengths.miles.map((length, key) => arrivalMinutes(times[key], length));
      known.set(lengths, { miles: minutes, nearestFirst: nearestFirst(minutes) });
    }
    return known.get(lengths) as StationMiles;
  });
}
