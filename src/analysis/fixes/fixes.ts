import { areaBoxesOf } from '../../county/area-boxes';
import { weightOf } from '../../county/demand/place-weights';
import { rosterOf } from '../../county/roster';
import type { Database } from '../../db/database';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { demandZones } from '../coverage/demand-zones';
import { dutyOf } from '../coverage/duty';
import { shortOnlyOf, type Help, type Judgement } from '../coverage/measure';
import type { CoverageQuestion } from '../coverage/types';
import { alarmGroups } from './alarm-arrivals';
import { alarmTrials } from './alarm-fixes';
import {
  gainOf,
  junctionCandidates,
  MOST_SEARCHES,
  stationCandidates,
  type Candidate,
  type Fix,
  type Trial,
} from './sites';
import { fixWords } from './words';

/** What a new station is given when any fire company will do. */
const USUAL_UNIT = 'Engine';

function helpsFor(plan: Plan, { goal: { wanted }, zone }: Judgement, among: number[]): Help[] {
  if (wanted.kind === 'units') return [{ function: wanted.function, staff: 1 }];
  if (!zone) return [{ function: USUAL_UNIT, staff: 1 }];
  // A usual crew, or one that meets a zone's whole need alone.
  const zones = demandZones(plan);
  const sizes = [figureOf(plan.settings, 'assumed.crew'), ...among.map((place) => zones[zone[place]].staff)];
  return [...new Set(sizes)].map((staff) => ({ function: USUAL_UNIT, staff }));
}

/** The fewest firefighters that do as much for these places as the help that was tried. */
function leastStaff(db: Database, plan: Plan, question: CoverageQuestion, reached: number[], help: Help): number {
  let [tooFew, enough] = [0, help.staff];
  while (enough - tooFew > 1) {
    const staff = Math.floor((tooFew + enough) / 2);
    if (shortOnlyOf(db, plan, question, reached, { ...help, staff }).length < reached.length) tooFew = staff;
    else enough = staff;
  }
  return enough;
}

/** For a goal under which the same help is worth the same from any site. */
function plainTrials(db: Database, plan: Plan, question: CoverageQuestion, found: Judgement, among: number[]): Trial[] {
  const { places, limitAt } = found;
  const lacked = helpsFor(plan, found, among)
    .map((help) => ({ help, short: shortOnlyOf(db, plan, question, among, help) }))
    .filter(({ short }) => short.length > 0)
    .sort((a, b) => weightOf(places, b.short) / b.help.staff - weightOf(places, a.short) / a.help.staff);
  return lacked.flatMap(({ help, short }, rank) => {
    const scored = (candidates: Candidate[], members: number[]): Trial[] =>
      candidates.map((candidate) => ({ ...candidate, ...gainOf(plan, found, members, candidate), help }));
    // A remote place has no time limit only for as long as no station is near it.
    const timed = rank < MOST_SEARCHES ? short.filter((place) => limitAt(place) < Infinity) : [];
    return [
      ...scored(stationCandidates(plan, question, found, help), short),
      ...scored(junctionCandidates(plan, question, found, help, timed), timed),
    ];
  });
}

function trialsFor(db: Database, plan: Plan, question: CoverageQuestion, found: Judgement, among: number[]): Trial[] {
  const { goal } = found;
  if (goal.wanted.kind !== 'alarm') return plainTrials(db, plan, question, found, among);
  const duty = dutyOf(plan, question, goal);
  const groups = alarmGroups(db, plan, question, found, duty, among);
  return alarmTrials(plan, question, found, duty, goal.wanted.staff, groups);
}

/**
 * The best addition to a station, and the best new station, for places that the closest units leave uncovered. Each
 * counts the places that lack only what it brings, and that it reaches in time. Crews go by their gain for each
 * firefighter.
 */
export function fixesFor(
  db: Database,
  plan: Plan,
  question: CoverageQuestion,
  found: Judgement,
  among: number[],
): Fix[] {
  if (among.length === 0) return [];
  const { goal, places, zone, limitAt } = found;
  const isTimed = (place: number): boolean => limitAt(place) < Infinity;
  const best = trialsFor(db, plan, question, found, among)
    .filter(({ demand }) => demand > 0)
    .sort((a, b) => b.demand / b.help.staff - a.demand / a.help.staff || a.travel - b.travel);
  const rezones =
    zone !== null && (areaBoxesOf(plan).origin === 'first-due' || zone.some((_, place) => !isTimed(place)));
  return [true, false].flatMap((housed) => {
    const one = best.find(({ site }) => Boolean(site.station) === housed);
    if (!one) return [];
    const spare = zone ? one.help.staff - leastStaff(db, plan, question, one.reached, one.help) : 0;
    const crew = one.crew && { ...one.crew, more: one.crew.more - spare, total: one.crew.total - spare };
    const fix = { site: one.site, demand: one.demand, function: one.help.function, crew };
    const isSecond = rosterOf(plan).units.some(
      (unit) => unit.station === one.site.station && unit.function.includes(fix.function),
    );
    const usualCrew = figureOf(plan.settings, 'assumed.crew');
    const terms = { basis: places.demand.basis, byCards: question.cards === true, isSecond, rezones, usualCrew };
    return { ...fix, words: fixWords(fix, goal, terms) };
  });
}
