import { counted, unitNoun } from '../../plan/words';
import type { DayRun, Moment } from './day';
import { HOLE_MINUTES } from './types';

const DATE = new Intl.DateTimeFormat('en-US', {
  weekday: 'short',
  year: 'numeric',
  month: 'short',
  day: 'numeric',
  timeZone: 'UTC',
});
const DAY_OF_YEAR = new Intl.DateTimeFormat('en-US', { month: 'long', day: 'numeric', timeZone: 'UTC' });

/** Invented calls are of no real year. */
export const dayText = (date: string, isDrawn: boolean): string =>
  (isDrawn ? DAY_OF_YEAR : DATE).format(new Date(date));

export const minuteText = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

export function runWords({ type, arrived, staysHome, hasNoRoute }: DayRun, minute: number): string {
  const call = type || 'a call';
  if (staysHome) return `does not turn out for ${call}`;
  if (hasNoRoute) return `has no route to ${call}`;
  return arrived !== null && arrived <= minute ? `is at ${call}` : `is on its way to ${call}`;
}

export function momentWords({ runs, holes }: Moment, fn: string): string {
  const [out, noun] = [runs.filter(({ isFollowed }) => isFollowed).length, unitNoun(fn)];
  const units = out === 0 ? `No ${noun} is out` : `${counted(out, noun)} ${out === 1 ? 'is' : 'are'} out`;
  return `${units}, and ${holes.length === 0 ? 'no box' : counted(holes.length, 'box', 'boxes')} would wait ${HOLE_MINUTES} minutes or more longer than usual.`;
}
