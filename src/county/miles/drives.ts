import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { Search } from '../../routing/search';
import type { Spot } from '../../routing/types';
import { closedEdges, networkOf } from '../network';
import { stationsOf } from '../stations';

export interface Drive {
  /** Null for no route, as are the minutes and the route. */
  miles: number | null;
  minutes: number | null;
  route: Line | null;
}

/** The units that are sent are nearly always close, so the whole network is searched only for those that are not. */
const SEARCH_LIMITS = [6, 20, Infinity];

const NO_ROUTE: Drive = { miles: null, minutes: null, route: null };

/** RAND's fit to timed runs, which ISO also uses. A short run never reaches cruising speed. */
export function travelMinutes(miles: number): number {
  return miles <= 0.38 ? 2.1 * Math.sqrt(miles) : 0.65 + 1.7 * miles;
}

/** To a thousandth of a mile, about 5 feet, which is finer than any road layer. */
export function reportMiles(miles: number): number | null {
  return Number.isFinite(miles) ? Math.round(miles * 1000) / 1000 : null;
}

/** Returns the drive to one spot from any station, for any function. Stations share its searches. */
export function drivesTo(plan: Plan, spot: Spot | null): (station: string, fn?: string) => Drive {
  const network = networkOf(plan);
  const { byId, origins } = stationsOf(plan);
  const searches = new Map<Uint8Array | null, Search[]>();
  const searchReaching = (origin: Spot, root: Spot, closed: Uint8Array | null): Search => {
    const made = searches.get(closed) ?? [];
    searches.set(closed, made);
    for (let i = 0; ; i++) {
      made[i] ??= new Search(network.graph, root, { inbound: true, closed, limitMiles: SEARCH_LIMITS[i] });
      if (made[i].milesAt(origin.edge, origin.alongMiles) <= SEARCH_LIMITS[i]) return made[i];
    }
  };
  return (station, fn) => {
    const origin = origins[byId.get(station)?.key ?? -1];
    if (!origin || !spot) return NO_ROUTE;
    const search = searchReaching(origin, spot, closedEdges(plan, fn));
    const legs = search.legs(origin);
    if (!legs) return NO_ROUTE;
    const miles = origin.startMiles + search.milesAt(origin.edge, origin.alongMiles);
    return {
      miles: reportMiles(miles),
      minutes: Math.round(travelMinutes(miles) * 10) / 10,
      route: network.lineOf(legs),
    };
  };
}
