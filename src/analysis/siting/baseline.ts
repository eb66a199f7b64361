import { scopeOf } from '../../county/demand/areas';
import { demandOf } from '../../county/demand/demand';
import { demandAmong } from '../../county/demand/place-weights';
import { placesOf } from '../../county/demand/places';
import type { Demand } from '../../county/demand/types';
import { closedEdges, networkOf } from '../../county/network';
import { requireFunction, rosterOf } from '../../county/roster';
import { stationsOf, type PlacedStation } from '../../county/stations';
import { InputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import { nearestOrigins } from '../../routing/reach';
import type { Origin } from '../../routing/types';
import { dutyOf } from '../coverage/duty';
import type { Site, SitingQuestion } from './types';

/** What a siting question starts from. */
export interface Baseline {
  function: string;
  demand: Demand;
  closed: Uint8Array | null;
  /** The stations that give cover now, and those that lack the function. */
  serving: Site[];
  lacking: Site[];
  originOf(site: Site): Origin | null;
  /** For each spot of the demand, the two nearest of these sites that are within the limit, or -1. */
  coverBy(sites: readonly Site[]): Int32Array;
}

const siteOf = ({ id, name, position, attachment }: PlacedStation): Site[] =>
  attachment ? [{ name, station: id, position: position ?? attachment.position }] : [];

/** What a question counts. Stations are never kept for one area's sake, which would close the rest of the county's. */
export function stakeOf(
  plan: Plan,
  { goal, weigh, area }: SitingQuestion,
): { area: string; demand: Demand; holdsPiece(piece: number): boolean } {
  if (!area || goal === 'keep') return { area: '', demand: demandOf(plan, weigh), holdsPiece: () => true };
  const places = placesOf(plan, weigh);
  const { name, holds } = scopeOf(plan, places, area);
  const members = [...holds.keys()].filter((place) => holds[place]);
  const pieces = new Set(members.map((place) => places.piece[place]));
  return { area: name, demand: demandAmong(places, members), holdsPiece: (piece) => pieces.has(piece) };
}

export function baselineOf(plan: Plan, question: SitingQuestion, demand = stakeOf(plan, question).demand): Baseline {
  if (!(question.miles > 0)) throw new InputError('The limit must be above 0 miles.');
  const [network, stations, roster] = [networkOf(plan), stationsOf(plan), rosterOf(plan)];
  const fn = question.function ? requireFunction(roster, question.function) : '';
  const housing = new Set(roster.units.filter((unit) => unit.function.includes(fn)).map((unit) => unit.station));
  const { fireStations } = dutyOf(plan, {}, { scale: 'miles', turnout: false });
  const serves = (station: PlacedStation): boolean => (fn ? housing.has(station.id) : fireStations.includes(station));
  const closed = closedEdges(plan, fn || undefined);
  // A new site joins the roads just as a station built there would, so the what-if gives the same figures.
  const originOf = ({ station, position }: Site): Origin | null => {
    if (station) return stations.origins[stations.byId.get(station)?.key ?? -1] ?? null;
    const spot = network.attach(position);
    return spot && { edge: spot.edge, alongMiles: spot.alongMiles, startMiles: 0 };
  };
  return {
    function: fn,
    demand,
    closed,
    serving: stations.all.filter(serves).flatMap(siteOf),
    lacking: stations.all.filter((station) => fn && !serves(station)).flatMap(siteOf),
    originOf,
    coverBy(sites) {
      const { origin, miles } = nearestOrigins(network.graph, sites.map(originOf), demand, 2, closed);
      return origin.map((site, i) => (miles[i] <= question.miles ? site : -1));
    },
  };
}
