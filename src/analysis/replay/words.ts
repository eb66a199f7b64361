// What the screen, the command and the reports all say of a replay.
import { counted, formatCount, unitNoun } from '../../plan/words';
import { shareWords } from '../coverage/words';
import { FEW } from '../history/types';
import { clockText, durationWords } from '../history/words';
import type { BeforeAndAfter, CellChange, Difference, Effect, Match, ReplayComparison } from './types';

export const firstUnit = (fn: string): string => `first ${fn ? unitNoun(fn) : 'unit'}`;

const TRUST: Record<Match['verdict'], string> = {
  close: 'The replay of today’s plan matches the record closely.',
  rough:
    'The replay of today’s plan matches the record only roughly, so trust a change’s direction more than its size.',
  poor: 'The replay of today’s plan does not match the record, so do not rely on its figures.',
  few: 'The record has too few timed calls here to check the replay against.',
};

export const TRUST_LABELS: Record<Match['verdict'], string> = {
  close: 'Close',
  rough: 'Rough',
  poor: 'Poor',
  few: 'Not checked',
};

const DRAWN_TRUST = 'These calls are invented, so there is no record to check the replay against.';

export const trustWords = (match: Match | null): string => (match ? TRUST[match.verdict] : DRAWN_TRUST);

/** What to do about the match, or what limits it. */
export function trustAdvice({ verdict, isFitted, isOnFittedDates, offCard }: Match): string {
  const isOff = verdict === 'rough' || verdict === 'poor';
  return [
    isOff && offCard > 0.5
      ? `It follows the cards, and dispatch often did not: where another unit was nearer, that one went ${Math.round(100 * offCard)}% of the time.`
      : '',
    isOff && !isFitted ? 'The travel model is not fitted to your runs.' : '',
    isFitted && !isOnFittedDates ? 'The travel model was fitted to other dates.' : '',
    isOnFittedDates ? 'The travel model was fitted to some of these calls, which flatters the match.' : '',
  ]
    .filter(Boolean)
    .join(' ');
}

export function matchWords(match: Match | null): string {
  if (!match || match.recorded.firstTravel.count < FEW) return trustWords(match);
  const { recorded, replayed } = match;
  return `${trustWords(match)} The ${firstUnit(match.function)} drove 4 minutes or less to ${shareWords(recorded.firstTravel.within)} of calls on record, and to ${shareWords(replayed.firstTravel.within)} in the replay.`;
}

/** Each is a name, the record's figure and the replay's. */
export function matchRows({ recorded, replayed }: Match): [string, string, string][] {
  const row = (name: string, text: (side: Match['recorded']) => string): [string, string, string] => [
    name,
    text(recorded),
    text(replayed),
  ];
  return [
    row('Travel within 4 minutes', ({ firstTravel }) => shareWords(firstTravel.within)),
    row('Travel, median', ({ firstTravel }) => clockText(firstTravel.median)),
    row('Travel, 90th percentile', ({ firstTravel }) => clockText(firstTravel.p90)),
    row('Call to arrival, 90th percentile', ({ total }) => clockText(total.p90)),
    row('Calls timed', ({ firstTravel }) => formatCount(firstTravel.count)),
    row('Runs', ({ runs }) => formatCount(runs)),
  ];
}

export const sameRunsWords = ({ sameRuns }: Match): string =>
  sameRuns === null
    ? ''
    : `By each unit’s total, ${Math.round(100 * sameRuns)}% of the replay’s runs go to the units that really made them.`;

const signed = (value: number, places: number): string =>
  value
    .toFixed(places)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('-', '−');

/** A change and its interval in the direction that it went: "2.1", "more", "(1.6 to 2.6)". */
function sized({ change, interval }: Difference, scale: number): [size: string, isUp: boolean, range: string] {
  const turn = change < 0 ? -scale : scale;
  const places = Math.abs(change * scale) >= 10 ? 0 : Math.abs(change * scale) >= 0.1 || change === 0 ? 1 : 2;
  const ends = interval?.map((end) => end * turn).sort((a, b) => a - b);
  return [
    signed(change * turn, places),
    change >= 0,
    ends ? ` (${ends.map((end) => signed(end, places)).join(' to ')})` : '',
  ];
}

/** "2.1 points more within 4 minutes (1.6 to 2.6)". */
export function withinWords({ within }: Effect, targetSeconds: number): string {
  const [[size, isUp, range], limit] = [sized(within, 100), `${durationWords(targetSeconds)} of driving`];
  return within.change === 0
    ? `as many within ${limit}`
    : `${size} points ${isUp ? 'more' : 'fewer'} within ${limit}${range}`;
}

/** "12 s sooner (9 to 15)". */
export function meanWords({ seconds }: Effect): string {
  const [size, isUp, range] = sized(seconds, 1);
  return `${size}\u00a0s ${isUp ? 'later' : 'sooner'}${range}`;
}

const isUnchanged = ({ sooner, later, within }: Effect): boolean => sooner + later === 0 && within.change === 0;

/** A mean over repeats, which may be under one. */
export const someCalls = (count: number): string =>
  count === 0 ? 'none' : count < 0.5 ? 'hardly any' : formatCount(Math.round(count));

export function leadWords(comparison: ReplayComparison): string {
  const { function: fn, calls, sooner, later, targetSeconds, growth } = comparison;
  if (calls === 0)
    return `None of these calls has a ${firstUnit(fn)}’s arrival on record, so there is nothing to compare.`;
  const subject = growth > 0 ? `With ${Number((100 * growth).toPrecision(4))}% more calls, the` : 'The';
  if (isUnchanged(comparison))
    return `${subject} ${firstUnit(fn)} would have come no sooner or later to any of ${counted(Math.round(calls), 'call')}.`;
  const first = sooner < 0.5 ? `${sooner === 0 ? 'no' : 'hardly any'} calls` : counted(Math.round(sooner), 'call');
  return `${subject} ${firstUnit(fn)} would have come sooner to ${first} and later to ${someCalls(later)}, and ${withinWords(comparison, targetSeconds)}.`;
}

export function chanceWords(effect: Effect): string {
  const { within, seconds } = effect;
  if (isUnchanged(effect)) return '';
  if (!seconds.interval) return 'There are too few calls to tell this from chance.';
  if (within.isWithinChance && seconds.isWithinChance) return 'This difference is within chance.';
  if (seconds.isWithinChance) return 'The change in the mean is within chance.';
  return within.isWithinChance && within.change !== 0 ? 'The change in the share is within chance.' : '';
}

/** What a reader could otherwise get wrong. */
export function caveatsOn({ seconds, within, unreached }: Effect): string[] {
  return [
    seconds.change < 0 && within.change < 0
      ? 'A farther unit that turns out more quickly arrives sooner, but drives longer.'
      : '',
    unreached.before + unreached.after >= 0.5
      ? `Calls that no unit was free to reach, or had a route to: ${someCalls(unreached.before)} before, and ${someCalls(unreached.after)} after. Each is assumed to wait ${durationWords(unreached.seconds)}.`
      : '',
  ].filter(Boolean);
}

/** What follows the lead. */
export function detailWords(comparison: ReplayComparison): string[] {
  const { calls, within, isEmergencies, isGrowthAlone, growth } = comparison;
  if (calls === 0 || isUnchanged(comparison)) return [];
  const over = counted(
    Math.round(calls),
    isEmergencies ? 'emergency' : 'call',
    isEmergencies ? 'emergencies' : 'calls',
  );
  return [
    `Over ${over}, it arrives ${meanWords(comparison)} on average, with turnout. The share is of travel alone, and goes from ${shareWords(within.before)} to ${shareWords(within.after)}.`,
    ...caveatsOn(comparison),
    growth > 0
      ? `${isGrowthAlone ? 'The' : 'Both plans have the'} added calls${isGrowthAlone ? '' : ', which'} keep units busy. Only the real calls are timed.`
      : '',
  ].filter(Boolean);
}

export const UNRECORDED =
  'its turnout, its pace and how often it fails to turn out are assumed from the other stations’';

export const INTERVAL_NOTE = 'Brackets hold 95% intervals.';

export const fromTo = ({ before, after }: BeforeAndAfter): string =>
  `${formatCount(Math.round(before))} to ${formatCount(Math.round(after))}`;

export const differs = ({ before, after }: BeforeAndAfter): boolean => Math.round(after) !== Math.round(before);

/** The shades of a map of who gains and loses, each for the cells whose change in seconds is under its `top`. */
export const CHANGE_SHADES = [
  { top: -30, label: 'Over 30 s sooner', series: 0 },
  { top: 0, label: 'Sooner', series: 4 },
  { top: 30, label: 'Later', series: 1 },
  { top: Infinity, label: 'Over 30 s later', series: 3 },
];

/** A map's dots, the largest first. `size` is a radius up to 1. A map is framed on those that are telling, since a faint change far away would shrink it. */
export function dotsOf({
  cells,
}: ReplayComparison): (CellChange & { series: number; size: number; isTelling: boolean })[] {
  const weight = ({ calls, seconds }: CellChange): number => Math.abs(calls * seconds);
  const most = Math.max(...cells.map(weight));
  return cells
    .toSorted((a, b) => weight(b) - weight(a))
    .map((cell) => ({
      ...cell,
      series: (CHANGE_SHADES.find(({ top }) => cell.seconds < top) ?? CHANGE_SHADES[0]).series,
      size: Math.sqrt(weight(cell) / most),
      isTelling: weight(cell) > most / 20,
    }));
}
