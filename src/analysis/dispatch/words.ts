import { groupBy } from '../../plan/group';
import type { Alarm } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import type { CloserUnit, NoResponse, Shortfall } from './types';

export const ALARM_LABELS: Record<Alarm, string> = {
  1: 'First alarm',
  W: 'Working fire',
  2: 'Second alarm',
  3: 'Third alarm',
  4: 'Fourth alarm',
  5: 'Fifth alarm',
};

export const shortfallText = ({ function: fn, missing, why }: Shortfall): string =>
  `Shortfall: ${counted(missing, `more ${fn} unit is`, `more ${fn} units are`)} needed. ${why}`;

/** The functions that the roster does not have at all, in one sentence. Blank when there are none. */
export function lackingText(shortfalls: readonly Shortfall[]): string {
  const lacking = shortfalls.filter(({ onRoster }) => !onRoster).map((one) => `${one.missing} ${one.function}`);
  return lacking.length > 0 ? `Shortfall: the response asks for ${listed(lacking)}, and the roster has none.` : '';
}

/** Units that gave way for the same reason share it: "Engine 1 and Engine 2 are busy at 12 Main St". */
export function passedOverText(passed: readonly { unit: string; obstacle: string }[]): string {
  const reasons = [...groupBy(passed, ({ obstacle }) => obstacle)].flatMap(([obstacle, group]) => {
    const units = group.map(({ unit }) => unit);
    return units.length > 1 && obstacle.startsWith('is ')
      ? `${listed(units, 3)} ${obstacle.replace('is', 'are')}`
      : units.map((unit) => `${unit} ${obstacle}`);
  });
  return listed(reasons, 3);
}

export function noResponseText({ unit, afterMinutes, replacedBy }: NoResponse): string {
  if (afterMinutes === null) return `${unit} does not respond, and is not replaced: the incident is under control.`;
  const outcome = replacedBy ? `${replacedBy} replaces it` : 'no unit is left to replace it';
  return `${unit} does not respond. After ${counted(afterMinutes, 'minute')}, ${outcome}.`;
}

export function closerText({ unit, than, miles, milesCloser, why }: CloserUnit): string {
  const lead =
    milesCloser === null ? `has a route, which ${than} has not` : `${milesCloser.toFixed(2)} closer than ${than}`;
  return `${unit} is not sent, but is ${miles?.toFixed(2)} miles away${milesCloser === null ? ' and' : ','} ${lead}. ${why}`;
}

export const ASSUMES_HYDRANTS =
  "The template's first alarm has no tanker: it assumes hydrants. Where there are none, add tankers to the setup.";

/** Blank for a share of 0. */
export const tankersAddedText = (share: number): string =>
  share > 0
    ? `The template sends tankers to structure fires anywhere in this box, because ${Math.round(100 * share)}% of it has no hydrant.`
    : '';
