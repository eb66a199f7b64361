import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { DAY, secondsOf } from '../../plan/stamps';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { historyOf } from './runs';

/** Which calls and runs count. What is left out does not narrow them. */
export interface HistoryFilter {
  function?: string;
  /** As the records write them. */
  priorities?: readonly string[];
  /** Only the plan's emergency priorities, unless `priorities` are given. */
  emergencies?: boolean;
  /** The first and last days of receipt, as YYYY-MM-DD. */
  from?: string;
  to?: string;
}

export function dayStart(text: string): number {
  const seconds = /^\d{4}-\d\d-\d\d$/.test(text) ? secondsOf(text) : NaN;
  if (Number.isNaN(seconds)) throw new InputError(`"${text}" is not a date. Write it as YYYY-MM-DD.`);
  return seconds;
}

/** By call, 1 where it passes. The function does not narrow calls: see `unitsServing`. */
export function callsPassing(plan: Plan, { priorities, emergencies, from, to }: HistoryFilter): Uint8Array {
  const { received } = historyOf(plan);
  const [start, end] = [from ? dayStart(from) : -Infinity, to ? dayStart(to) + DAY : Infinity];
  if (start >= end) throw new InputError(`The dates run backwards, from ${from} to ${to}.`);
  const written = [...new Set(plan.calls.map(({ priority }) => priority))];
  const spellings = (wanted: string): string[] => written.filter((one) => looseKey(one) === looseKey(wanted));
  const unknown = priorities?.find((one) => !spellings(one).length);
  if (unknown !== undefined)
    throw new InputError(
      `No call has the priority "${unknown}". The calls have ${listed(written.filter(Boolean).sort(), 12) || 'none'}.`,
    );
  const wanted = priorities?.length ? priorities : emergencies ? plan.settings.emergencyPriorities : [];
  const allowed = new Set(wanted.flatMap(spellings));
  const isDated = Boolean(from || to);
  return new Uint8Array(plan.calls.length).map((_, call) =>
    Number(
      (!wanted.length || allowed.has(plan.calls[call].priority)) &&
        (!isDated || (received[call] >= start && received[call] < end)),
    ),
  );
}

/** By index of `History.units`, 1 where the unit serves the function. With none, every unit. */
export function unitsServing(plan: Plan, fn?: string): Uint8Array {
  return Uint8Array.from(historyOf(plan).units, ({ functions }) =>
    Number(!fn || functions.some((own) => looseKey(own) === looseKey(fn))),
  );
}
