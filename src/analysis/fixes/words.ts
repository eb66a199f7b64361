import type { Demand } from '../../county/demand/types';
import { demandIs, demandWords, moreWords } from '../../county/demand/words';
import { stationLabel } from '../../plan/station-names';
import type { Period } from '../../plan/types';
import { counted, sentenceCase, unitNoun, withArticle } from '../../plan/words';
import type { Goal } from '../coverage/goal';
import { targetWords } from '../coverage/words';
import type { Fix } from './sites';

/** The uncovered demand, by its cause. */
export interface Causes {
  /** The closest units would cover it, but the cards do not. */
  cards: number;
  /** The closest units cover it in the other half of the day. */
  hours: number;
  noRoute: number;
  /** The first alarm asks for units that are nowhere to be had, or for none. */
  roster: number;
  /** Every unit of the first alarm comes in time, with too few firefighters. */
  staff: number;
  tooFar: number;
}

function tooFarWords({ wanted }: Goal): string {
  if (wanted.kind === 'station') return 'no fire station is close enough';
  if (wanted.kind === 'staff') return 'even the closest stations cannot bring enough firefighters in time';
  if (wanted.kind === 'units' && wanted.count === 1) return `no ${unitNoun(wanted.function)} is stationed close enough`;
  return 'too few units are stationed close enough';
}

/** A sentence for each cause, the largest first. */
export function causeWords(causes: Causes, goal: Goal, basis: Demand['basis'], otherPeriod: Period): string[] {
  const differs = { staff: 'crews or turnout times', alarm: 'the staffing or the alarm’s size' };
  const what = goal.wanted.kind === 'staff' || goal.wanted.kind === 'alarm' ? differs[goal.wanted.kind] : 'staffing';
  const all: [amount: number, words: string][] = [
    [causes.cards, 'the closest units would meet the standard, but the run cards send others, or too few'],
    [causes.hours, `the cause is ${what} at these hours: the closest units meet the standard by ${otherPeriod}`],
    [causes.noRoute, 'no fire station has a route'],
    [causes.roster, 'the available units cannot make up the first alarm, however long they take'],
    [causes.staff, 'every unit asked for arrives in time, but with too few staff'],
    [causes.tooFar, tooFarWords(goal)],
  ];
  const found = all.filter(([amount]) => amount > 0).sort(([a], [b]) => b - a);
  return found.map(([amount, words]) =>
    found.length === 1 ? `${sentenceCase(words)}.` : `For ${demandWords(amount, basis)}, ${words}.`,
  );
}

/** Said only where a fix was looked for. The cards and the hours are put right in other ways. */
export function noFixWords({ causes, fixes }: { causes: Causes; fixes: readonly Fix[] }): string[] {
  const wasSought = causes.tooFar + causes.roster + causes.staff > 0;
  return wasSought && fixes.length === 0 ? ['No one unit, crew or station was found that would fix it.'] : [];
}

const moreFirefighters = (count: number): string => counted(count, 'more firefighter');

interface FixTerms {
  basis: Demand['basis'];
  /** The review counts what the cards send, and a chief's list may pass over what is added. */
  byCards: boolean;
  /** The station has such a unit already. */
  isSecond: boolean;
  /** A new station could move places into another of NFPA 1720's demand zones. */
  rezones: boolean;
  /** What a new station is taken to have. */
  usualCrew: number;
}

export function fixWords(
  { site, demand, function: fn, crew }: Omit<Fix, 'words'>,
  { wanted, within, assurance }: Goal,
  { basis, byCards, isSecond, rezones, usualCrew }: FixTerms,
): string {
  const unit = isSecond ? `another ${unitNoun(fn)}` : withArticle(fn);
  const staff =
    crew && `${site.station ? moreFirefighters(crew.more) : counted(crew.total, 'firefighter')} by ${crew.period}`;
  const staffed = wanted.kind === 'alarm' && wanted.staff > 0 ? ` and a crew of ${usualCrew}` : '';
  const what = site.station
    ? `${staff ?? unit} at ${stationLabel(site.station)}`
    : `a new station${staff ? ` of ${staff}` : wanted.kind === 'alarm' ? ` with ${unit}${staffed}` : ''} at ${site.name}`;
  const more = moreWords(demand, basis);
  const gain = crew
    ? `With ${what}, ${more} would be ${within}`
    : `${sentenceCase(what)} would bring ${more} ${within}`;
  const zones = rezones && !site.station ? ' It could also change the demand zones, which is not counted.' : '';
  const ifClosest = byCards ? ', if the cards send the closest units' : '';
  if (!assurance) return `${gain}${ifClosest}.${zones}`;
  // Most of these places are often reached in time already, so they are not all gained.
  const each = wanted.kind === 'units' && wanted.count === 1 ? '' : ', judged unit by unit';
  return `${sentenceCase(what)} would raise to ${targetWords(assurance)} or more the chance that ${demandIs(demand, basis).replace(/^./, (letter) => letter.toLowerCase())} ${within}${each}${ifClosest}.${zones}`;
}
