import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import { figureOf } from '../../plan/standards/figures';
import type { Period, Plan } from '../../plan/types';
import { Search } from '../../routing/search';
import { areaBoxesOf } from '../county/area-boxes';
import { closedEdges, networkOf } from '../county/network';
import { rosterOf } from '../county/roster';
import { stationsOf } from '../county/stations';
import { bestSite, type BestSite } from '../siting/best-site';
import type { Site } from '../siting/types';
import type { Departure } from './arrivals';
import { mendWords } from './diagnosis-words';
import { closedStations, costFrom, dutyOf, ownCrew } from './duty';
import { firstAlarmsOf } from './first-alarms';
import { shortOnlyOf, type Help, type Judgement } from './measure';
import { hundredths } from './score';
import type { CoverageQuestion } from './types';

/** One more unit or crew at a station, or a new station with one unit. */
export interface Mend extends BestSite {
  function: string;
  /** In place of a unit: more firefighters, and the crew that the station then has. */
  crew: { more: number; total: number; period: Period } | null;
  words: string;
}

/** A site, and the ways that help could leave it. */
interface Candidate extends Pick<Mend, 'site' | 'crew'> {
  departures: Departure[];
}

/** What a new station is given when any fire company will do. */
const USUAL_UNIT = 'Engine';

/** The farthest drive that costs no more than the limit. Null when even none costs more. */
function milesWithin(cost: Departure['cost'], limit: number): number | null {
  if (cost(0) >= limit) return null;
  if (cost(limit) <= limit) return limit;
  let [low, high] = [0, limit];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (cost(middle) <= limit) low = middle;
    else high = middle;
  }
  return low;
}

function helpsFor(db: Database, plan: Plan, question: CoverageQuestion, { goal: { wanted } }: Judgement): Help[] {
  if (wanted.kind === 'units') return [{ function: wanted.function, staff: 0 }];
  if (wanted.kind !== 'alarm') {
    return [{ function: USUAL_UNIT, staff: wanted.kind === 'staff' ? figureOf(plan.settings, 'assumed.crew') : 1 }];
  }
  // An alarm is judged without the units that the county lacks, so a unit that eases the lack also raises the bar.
  const { byBox, askedInNoBox, unfillable } = firstAlarmsOf(db, plan, question);
  const isStretched = rosterOf(plan).units.some(
    (unit) => unit.function.some((fn) => unfillable.has(fn)) && (unit.function.length > 1 || unit.crew),
  );
  const asked = new Set([...byBox.flatMap((alarm) => alarm.asked), ...askedInNoBox]);
  return [...asked].flatMap((fn) => (isStretched || unfillable.has(fn) ? [] : { function: fn, staff: 0 }));
}

function stationCandidates(plan: Plan, question: CoverageQuestion, { goal }: Judgement, help: Help): Candidate[] {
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
    const total = help.staff + (ownCrew(station, question) ?? figureOf(plan.settings, 'assumed.crew'));
    const departures = [...new Set(own.map((offer) => duty.departures[offer.departure]))];
    return [{ site, crew: { more: help.staff, total, period: question.period ?? 'day' }, departures }];
  });
}

/** The best junction for each limit that the places have. */
function junctionCandidates(
  plan: Plan,
  { goal, places, limitAt }: Judgement,
  help: Help,
  short: number[],
): Candidate[] {
  const cost = costFrom(plan, null, {}, goal);
  const sites = [...groupBy(short, limitAt)].flatMap(([limit, members]): Site[] => {
    const miles = milesWithin(cost, limit);
    const asked = miles && { function: help.function, miles, candidates: 'junctions' as const };
    const best = asked && bestSite(plan, places, members, asked);
    return best ? [best.site] : [];
  });
  return sites.flatMap((site) => {
    const spot = networkOf(plan).attach(site.position);
    const origin = spot && { edge: spot.edge, alongMiles: spot.alongMiles, startMiles: 0 };
    return origin ? { site, crew: null, departures: [{ origin, closed: closedEdges(plan, help.function), cost }] } : [];
  });
}

/** The demand that help from a site reaches in time, and the sum of its miles or minutes. */
function gainOf(plan: Plan, { places, limitAt }: Judgement, short: number[], { departures }: Candidate): number[] {
  const longest = short.reduce((most, place) => Math.max(most, limitAt(place)), 0);
  const searches = departures.map(({ origin, closed, cost }) => {
    const limitMiles = milesWithin(cost, longest) ?? 0;
    return { cost, search: new Search(networkOf(plan).graph, origin, { closed, limitMiles }) };
  });
  let [demand, travel] = [0, 0];
  for (const place of short) {
    let value = Infinity;
    for (const { cost, search } of searches) {
      const edge = places.edge[place];
      if (search.touches(edge)) value = Math.min(value, cost(search.milesAt(edge, places.alongMiles[place])));
    }
    if (value === Infinity || value > limitAt(place)) continue;
    demand += places.weight[place];
    travel += places.weight[place] * value;
  }
  return [hundredths(demand), travel];
}

/**
 * The best addition to a station, and the best new station, for places that the closest units leave uncovered. Each
 * counts the places that lack only what it brings, and that it reaches in time.
 */
export function mendsFor(
  db: Database,
  plan: Plan,
  question: CoverageQuestion,
  found: Judgement,
  among: number[],
): Mend[] {
  if (among.length === 0) return [];
  const { goal, places, zone, limitAt } = found;
  const isTimed = (place: number): boolean => limitAt(place) < Infinity;
  const tried = helpsFor(db, plan, question, found).flatMap((help) => {
    const short = shortOnlyOf(db, plan, question, among, help);
    if (short.length === 0) return [];
    const scored = (candidates: Candidate[], members: number[]): (Omit<Mend, 'words'> & { travel: number })[] =>
      candidates.map((candidate) => {
        const [demand, travel] = gainOf(plan, found, members, candidate);
        return { site: candidate.site, crew: candidate.crew, function: help.function, demand, travel };
      });
    // A remote place has no time limit only for as long as no station is near it.
    const timed = short.filter(isTimed);
    return [
      ...scored(stationCandidates(plan, question, found, help), short),
      ...scored(junctionCandidates(plan, found, help, timed), timed),
    ];
  });
  const best = tried.filter(({ demand }) => demand > 0).sort((a, b) => b.demand - a.demand || a.travel - b.travel);
  const rezones =
    zone !== null && (areaBoxesOf(plan).origin === 'first-due' || zone.some((_, place) => !isTimed(place)));
  return [true, false].flatMap((housed) => {
    const one = best.find(({ site }) => Boolean(site.station) === housed);
    if (!one) return [];
    const mend = { site: one.site, demand: one.demand, function: one.function, crew: one.crew };
    const isSecond = rosterOf(plan).units.some(
      (unit) => unit.station === one.site.station && unit.function.includes(one.function),
    );
    const terms = { basis: places.demand.basis, byCards: question.cards === true, isSecond, rezones };
    return { ...mend, words: mendWords(mend, goal, terms) };
  });
}
