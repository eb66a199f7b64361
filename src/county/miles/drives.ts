import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { Search } from '../../routing/search';
import { startLength, type Graph, type Spot } from '../../routing/types';
import { closedEdges, networkOf } from '../network';
import { stationsOf } from '../stations';
import { travelGraphOf } from '../travel/graph';
import { stationTimesOf, tenths } from '../travel/times';

export interface Drive {
  /** Null for no route, as are the minutes and the route. */
  miles: number | null;
  minutes: number | null;
  route: Line | null;
}

/** The units that are sent are nearly always close, so the whole network is searched only for those that are not. */
const SEARCH_LIMITS = [6, 20, Infinity];

const NO_ROUTE: Drive = { miles: null, minutes: null, route: null };

/** To a thousandth of a mile, about 5 feet, which is finer than any road layer. */
export function reportMiles(miles: number): number | null {
  return Number.isFinite(miles) ? Math.round(miles * 1000) / 1000 : null;
}

/** Searches of one graph towards one spot, which the stations share. */
function searchesTo(graph: Graph, root: Spot): (origin: Spot, closed: Uint8Array | null) => Search {
  const searches = new Map<Uint8Array | null, Search[]>();
  return (origin, closed) => {
    const made = searches.get(closed) ?? [];
    searches.set(closed, made);
    for (let i = 0; ; i++) {
      made[i] ??= new Search(graph, root, { inbound: true, closed, limitMiles: SEARCH_LIMITS[i] });
      if (made[i].milesAt(origin.edge, origin.alongMiles) <= SEARCH_LIMITS[i]) return made[i];
    }
  };
}

/**
 * Returns the drive to one spot from any station, for any function. Its miles and route are the shortest. Under road
 * speeds its minutes are the quickest, which may be by another way.
 */
export function drivesTo(plan: Plan, spot: Spot | null): (station: string, fn?: string) => Drive {
  if (!spot) return () => NO_ROUTE;
  const [network, timed, times] = [networkOf(plan), travelGraphOf(plan), stationTimesOf(plan)];
  const { byId, origins } = stationsOf(plan);
  const shortest = searchesTo(network.graph, spot);
  const quickest = timed === network.graph ? shortest : searchesTo(timed, spot);
  return (station, fn) => {
    const key = byId.get(station)?.key ?? -1;
    const origin = origins[key];
    if (!origin) return NO_ROUTE;
    const closed = closedEdges(plan, fn);
    const search = shortest(origin, closed);
    const legs = search.legs(origin);
    if (!legs) return NO_ROUTE;
    const length = startLength(timed, origin) + quickest(origin, closed).milesAt(origin.edge, origin.alongMiles);
    return {
      miles: reportMiles(origin.startMiles + search.milesAt(origin.edge, origin.alongMiles)),
      minutes: tenths(times[key].travelMinutes(length)),
      route: network.lineOf(legs),
    };
  };
}
