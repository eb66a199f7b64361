import { InputError } from '../../plan/errors';
import { isDate } from '../../plan/proposals/limits';
import { counted } from '../../plan/words';
import { longDate } from './words';

/** Days are YYYY-MM-DD. */
export interface Notice {
  submitted: string;
  effective: string;
  /** No day was asked for, so it is the earliest. */
  assumed: boolean;
  /** The first day that gives the notice that the county needs. */
  earliest: string;
  days: number;
  neededDays: number;
  /** Blank when the notice is enough. */
  warning: string;
}

const DAY_MS = 86_400_000;

const dayAt = (number: number): string => new Date(number * DAY_MS).toISOString().slice(0, 10);

/** Counted in UTC, where no day is an hour short. */
function dayNumber(day: string): number {
  if (isDate(day)) return Date.parse(day) / DAY_MS;
  throw new InputError(`“${day}” is not a date. Write it as YYYY-MM-DD.`);
}

/** With no day asked for, the change takes effect as early as it may. */
export function noticeOf(submitted: string, asked: string, neededDays: number): Notice {
  const earliest = dayAt(dayNumber(submitted) + neededDays);
  const effective = asked || earliest;
  const days = dayNumber(effective) - dayNumber(submitted);
  const given = days < 0 ? 'is before the day of this submission' : `gives ${counted(days, 'day')} of notice`;
  const warning =
    days < neededDays
      ? `Short notice: ${longDate(effective)} ${given}, and the county needs ${counted(neededDays, 'day')}. ` +
        `The earliest date with full notice is ${longDate(earliest)}.`
      : '';
  return { submitted, effective, assumed: !asked, earliest, days, neededDays, warning };
}
