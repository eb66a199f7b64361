import { weightOf } from '../../county/demand/place-weights';
import { closedEdges, networkOf } from '../../county/network';
import { stationsOf } from '../../county/stations';
import { groupBy } from '../../plan/group';
import type { Period, Plan } from '../../plan/types';
import { Search } from '../../routing/search';
import type { Departure } from '../coverage/arrivals';
import { closedStations, dutyOf } from '../coverage/duty';
import type { Help, Judgement } from '../coverage/measure';
import { hundredths } from '../coverage/score';
import { costFrom, graphFor } from '../coverage/timing';
import type { CoverageQuestion } from '../coverage/types';
import { bestSite, type BestSite } from '../siting/best-site';
import type { Site } from '../siting/types';

/** A search of the junctions takes seconds in a county, so it is made only for the helps that are most lacked. */
export const MOST_SEARCHES = 2;

/** The firefighters that are added, and the crew that the station then has. */
interface AddedStaff {
  more: number;
  total: number;
  period: Period;
}

/** A site, and the ways that help could leave it. */
export interface Candidate {
  site: Site;
  crew: AddedStaff | null;
  departures: Departure[];
}

/** The farthest drive that costs no more than the limit. Null when even none costs more. */
export function milesWithin(cost: Departure['cost'], limit: number): number | null {
  if (cost(0) >= limit) return null;
  if (limit === Infinity) return limit;
  let [low, high] = [0, limit];
  // Over a mile a minute, the drive is longer than the limit.
  while (cost(high) < limit) [low, high] = [high, 2 * high];
  if (cost(high) === limit) return high;
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (cost(middle) <= limit) low = middle;
    else high = middle;
  }
  return low;
}

export function stationCandidates(
  plan: Plan,
  question: CoverageQuestion,
  { goal }: Judgement,
  help: Help,
): Candidate[] {
  const [{ all, origins }, shut] = [stationsOf(plan), closedStations(plan, question)];
  const duty = dutyOf(plan, question, goal);
  return all.flatMap((station): Candidate[] => {
    const origin = origins[station.key];
    if (!origin || !station.attachment || shut.includes(station)) return [];
    const site = { name: station.name, station: station.id, position: station.position ?? station.attachment.position };
    if (goal.wanted.kind !== 'staff') {
      const cost = costFrom(plan, station, question, goal);
      return [{ site, crew: null, departures: [{ origin, closed: closedEdges(plan, help.function), cost }] }];
    }
    const own = duty.offers.filter((offer) => offer.station === station.key && duty.isFire(offer));
    const total = help.staff + duty.crewAt(station.key);
    const departures = [...new Set(own.map((offer) => duty.departures[offer.departure]))];
    return [{ site, crew: { more: help.staff, total, period: question.period ?? 'day' }, departures }];
  });
}

/** The best junction for each limit that the places have. */
export function junctionCandidates(
  plan: Plan,
  question: CoverageQuestion,
  found: Judgement,
  help: Help,
  short: number[],
): Candidate[] {
  const { goal, places, zone, limitAt } = found;
  const cost = costFrom(plan, null, question, goal);
  const crew = zone && { more: help.staff, total: help.staff, period: question.period ?? 'day' };
  const sites = [...groupBy(short, limitAt)].flatMap(([limit, members]): Site[] => {
    const miles = milesWithin(cost, limit);
    const best = miles && bestSite(plan, places, members, { function: help.function, miles }, graphFor(plan, goal));
    return best ? [best.site] : [];
  });
  return sites.flatMap((site) => {
    const spot = networkOf(plan).attach(site.position);
    const origin = spot && { edge: spot.edge, alongMiles: spot.alongMiles, startMiles: 0 };
    return origin ? { site, crew, departures: [{ origin, closed: closedEdges(plan, help.function), cost }] } : [];
  });
}

/** What help from a site reaches in time. */
export interface Gain {
  reached: number[];
  demand: number;
  /** The sum of its miles or minutes. */
  travel: number;
}

/** A candidate, with what it brings and what that gains. */
export type Trial = Candidate & Gain & { help: Help };

export function gainOf(
  plan: Plan,
  { places, limitAt, goal }: Judgement,
  short: number[],
  { departures }: Candidate,
  isEnough: (place: number) => boolean = () => true,
): Gain {
  const longest = short.reduce((most, place) => Math.max(most, limitAt(place)), 0);
  const searches = departures.map(({ origin, closed, cost }) => {
    const limitMiles = milesWithin(cost, longest) ?? 0;
    return { cost, search: new Search(graphFor(plan, goal), origin, { closed, limitMiles }) };
  });
  const reached: number[] = [];
  let travel = 0;
  for (const place of short) {
    let value = Infinity;
    for (const { cost, search } of searches) {
      const edge = places.edge[place];
      if (edge >= 0 && search.touches(edge))
        value = Math.min(value, cost(search.milesAt(edge, places.alongMiles[place])));
    }
    if (value === Infinity || value > limitAt(place) || !isEnough(place)) continue;
    reached.push(place);
    travel += places.weight[place] * value;
  }
  return { reached, demand: hundredths(weightOf(places, reached)), travel };
}

/** One more unit or crew at a station, or a new station with one unit. */
export interface Fix extends BestSite {
  function: string;
  crew: AddedStaff | null;
  words: string;
}
