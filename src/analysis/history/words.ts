// What the screen and the report both say of the history.
import { counted, formatCount, listed, sentenceCase, unitNoun } from '../../plan/words';
import { shareWords } from '../coverage/words';
import type { RecordedAid } from './aid';
import type { CallDemand } from './demand';
import type { LateCalls } from './late';
import type { NoShows } from './no-shows';
import type { Reliability } from './reliability';
import type { Targets } from './targets';
import type { Times } from './times';
import { FEW, type Cause, type Covered, type Interval, type IntervalFigures, type Spread, type Subject } from './types';
import type { Workload } from './utilisation';

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export const CAUSE_WORDS: Record<Cause, { label: string; about: string }> = {
  handling: { label: 'Handling', about: 'The dispatch came late' },
  turnout: { label: 'Turnout', about: 'The crew left late, or the first due never did' },
  busy: { label: 'First due busy', about: 'It was on another call, so a farther unit came' },
  far: { label: 'Too far', about: 'Even a typical drive would miss the target' },
  slow: { label: 'Slow drive', about: 'The drive took longer than it usually does' },
  unknown: { label: 'Not known', about: 'A time, the place or the unit’s station is missing' },
};

const NO_CALLS = 'No call passes this filter.';

/** Minutes and seconds: `4:19`. */
export function clockText(seconds: number | null): string {
  if (seconds === null) return 'none';
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** In a sentence, where `4:19` could be a time of day. */
export function durationWords(seconds: number): string {
  const [minutes, rest] = [Math.floor(seconds / 60), seconds % 60];
  if (minutes === 0 || rest === 0) return minutes > 0 ? counted(minutes, 'minute') : counted(rest, 'second');
  return `${minutes}\u00a0min ${rest}\u00a0s`;
}

export const targetDuration = ({ fire, ems }: Targets[Interval]): string =>
  fire === ems ? durationWords(fire) : `${durationWords(fire)} (${durationWords(ems)} for EMS)`;

export const hourText = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;

/** For a share in which less is better. It is rounded, where a share that meets a target is never rounded up. */
export function percentText(part: number, whole = 1): string {
  if (!(whole > 0)) return 'none';
  return part > 0 && part / whole < 0.0005 ? '<0.1%' : `${((100 * part) / whole).toFixed(1).replace('100.0', '100')}%`;
}

export const targetText = ({ fire, ems }: Targets[Interval]): string =>
  fire === ems ? clockText(fire) : `${clockText(fire)} (EMS ${clockText(ems)})`;

const DATE = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

export function datesWords({ stretches }: Covered): string {
  const spans = stretches.map(({ from, to }) =>
    DATE.formatRange(new Date(from), new Date(to)).replace(/\s*–\s*/, ' to '),
  );
  return listed(spans, 3);
}

export function coveredWords(covered: Covered): string {
  if (covered.stretches.length === 0) return 'The records cover no dates here.';
  return `The records cover ${counted(Math.max(1, covered.days), 'day')}: ${datesWords(covered)}.`;
}

function whoWords({ subject, function: fn }: Pick<Times, 'subject' | 'function'>): string {
  const unit = fn ? unitNoun(fn) : 'unit';
  return { first: `the first ${unit}`, alarm: 'the full alarm', every: `each ${unit}` }[subject];
}

export function timesWords(times: Times, interval: Interval): string {
  const { count, within, p90 } = times.intervals[interval];
  if (times.count === 0)
    return times.subject === 'alarm' ? 'No call that passes this filter was sent a full alarm.' : NO_CALLS;
  if (count === 0) return `The records have no usable ${interval} time for ${whoWords(times)}.`;
  const what =
    interval === 'handling'
      ? 'Call handling'
      : `${sentenceCase(interval)}${interval === 'total' ? ' time' : ''} for ${whoWords(times)}`;
  const of = counted(count, times.subject === 'every' ? 'run' : 'call');
  return `${what} was within ${targetDuration(times.targets[interval])} on ${shareWords(within)} of ${of}. Nine in ten were within ${durationWords(p90 ?? 0)}.`;
}

export function outcomeOf({ count, within }: Spread, wanted: number): 'met' | 'missed' | 'few' {
  return count < FEW ? 'few' : (within ?? 0) >= wanted - 1e-9 ? 'met' : 'missed';
}

/** Blank when nothing was. */
export function leftOutWords(
  { leftOut: { noArrival, missing, zeroOrLess, overLimit } }: IntervalFigures,
  subject: Subject,
): string {
  const reasons = [
    [noArrival, subject === 'alarm' ? 'never complete' : 'with no arrival on record'],
    [missing, 'with a time missing'],
    [zeroOrLess, 'of zero or less'],
    [overLimit, 'over the limit'],
  ] as const;
  return listed(reasons.flatMap(([count, why]) => (count > 0 ? `${formatCount(count)} ${why}` : [])));
}

export function demandWords({ calls, isEmergencies, perDay, week }: CallDemand): string {
  if (calls === 0) return NO_CALLS;
  if (perDay === null) return `There were ${counted(calls, 'call')}, none with a time.`;
  const rates = week[0].map((_, hour) => {
    const sum = (part: 'calls' | 'hours'): number => week.reduce((total, day) => total + day[hour][part], 0);
    return sum('calls') / (sum('hours') || Infinity);
  });
  const [most, least] = [Math.max(...rates), Math.min(...rates)].map((rate) => hourText(rates.indexOf(rate)));
  const rate = `${counted(calls, isEmergencies ? 'emergency call' : 'call')}, or ${perDay < 100 ? perDay.toFixed(perDay < 1 ? 2 : 1) : formatCount(perDay)} a day.`;
  // With under ten calls for each hour, which is busiest is mostly chance.
  return calls < 240 ? rate : `${rate} The busiest hour starts at ${most}, and the quietest at ${least}.`;
}

export function workloadWords({ units: [busiest] }: Workload): string {
  if (!busiest) return 'No named unit has a run that passes this filter.';
  if (busiest.utilisation === null)
    return 'The records do not say when units cleared, so their time on calls is not known.';
  return `The busiest unit was ${busiest.name}: on calls ${percentText(busiest.utilisation)} of the time, over ${counted(busiest.timed, 'run')}.`;
}

export function reliabilityWords({ total: { calls, judged, took, busy } }: Reliability): string {
  if (judged === 0) return calls === 0 ? NO_CALLS : 'The first due is not known for any of these calls.';
  return `The first due took ${shareWords(took / judged)} of ${counted(judged, 'call')}, and was on another call for ${percentText(busy, judged)}.`;
}

export function concurrencyWords({ kind, total: { timed, concurrent } }: Reliability): string {
  if (timed === 0)
    return 'Concurrent calls are not known: they need each call’s place and time, and when units cleared.';
  const area = kind === 'agency' ? 'agency’s area' : kind;
  return `An earlier call in the same ${area} was still open for ${percentText(concurrent, timed)} of ${counted(timed, 'call')}.`;
}

export function noShowWords({ isTold, total: { dayAlerts, dayMissed, nightAlerts, nightMissed } }: NoShows): string {
  if (!isTold) return 'The records have no en-route or arrival times, so they do not say who turned out.';
  if (dayAlerts + nightAlerts === 0) return 'No company on the roster was alerted to these calls.';
  if (dayMissed + nightMissed === 0)
    return `A company turned out for every one of ${counted(dayAlerts + nightAlerts, 'alert')}.`;
  return `A company did not turn out for ${percentText(dayMissed, dayAlerts)} of ${counted(dayAlerts, 'alert')} by day, and ${percentText(nightMissed, nightAlerts)} of ${formatCount(nightAlerts)} by night.`;
}

export function lateWords({ timed, late, causes, targets }: LateCalls): string {
  if (timed === 0) return 'No call that passes this filter has an arrival time.';
  const target = targetDuration(targets.total);
  if (late === 0) return `None of ${counted(timed, 'call')} took over ${target} from receipt to arrival.`;
  const known = causes.filter(({ cause }) => cause !== 'unknown');
  const main = known
    .filter(({ calls }) => calls === known[0].calls)
    .map(({ cause }) => `“${CAUSE_WORDS[cause].label.toLowerCase()}”`);
  const [causeWas, each] = main.length > 1 ? ['causes were', 'each '] : ['cause was', ''];
  const why = known[0]
    ? `The commonest ${known[0] === causes[0] ? '' : 'known '}${causeWas} ${listed(main)}, ${each}in ${percentText(known[0].calls, late)} of them.`
    : 'The records do not say why.';
  return `${formatCount(late)} of ${counted(timed, 'call')} took over ${target} from receipt to arrival. ${why}`;
}

export function recordedAidWords({ calls, aided, implied, isOneAgency }: RecordedAid): string {
  if (isOneAgency) return 'The plan has only one agency, so any aid from outside it is not known.';
  if (calls === 0) return 'No call that passes this filter is in an agency’s area.';
  return `Another agency was sent to ${percentText(aided, calls)} of ${counted(calls, 'call')}. With every unit at home, the cards would send one to ${percentText(implied, calls)}.`;
}
