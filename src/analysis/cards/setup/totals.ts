import { ALARMS } from '../../../plan/schema';
import type { Alarm, Period, ResponseRow } from '../../../plan/types';

type Level = Pick<ResponseRow, 'alarm' | 'period' | 'counts'>;

/** A total that is below an earlier alarm's, which is what additions look like. */
export interface LowerTotal {
  alarm: Alarm;
  period: Period;
  function: string;
  count: number;
  earlierAlarm: Alarm;
  earlierCount: number;
}

const countsAt = (rows: readonly Level[], alarm: Alarm, period: Period): Map<string, number> =>
  new Map(Object.entries(rows.find((row) => row.alarm === alarm && row.period === period)?.counts ?? {}));

function lowerIn(rows: readonly Level[], period: Period): LowerTotal[] {
  const highest = new Map<string, { earlierAlarm: Alarm; earlierCount: number }>();
  return ALARMS.flatMap((alarm) =>
    [...new Map([...countsAt(rows, alarm, 'day'), ...countsAt(rows, alarm, period)])].flatMap(([fn, count]) => {
      const earlier = highest.get(fn);
      if (earlier && count < earlier.earlierCount) return { alarm, period, function: fn, count, ...earlier };
      highest.set(fn, { earlierAlarm: alarm, earlierCount: count });
      return [];
    }),
  );
}

/** Among one incident type's rows. A night that only repeats the day's fault is not told twice. */
export function lowerTotals(rows: readonly Level[]): LowerTotal[] {
  const day = lowerIn(rows, 'day');
  const isRepeat = (night: LowerTotal): boolean =>
    day.some((one) => one.alarm === night.alarm && one.function === night.function && one.count === night.count);
  return [...day, ...lowerIn(rows, 'night').filter((night) => !isRepeat(night))];
}

/** One type's rows, read as additions and written as totals. A night gets a count wherever it differs from the day. */
export function addedUp<Row extends Level>(rows: readonly Row[]): Row[] {
  const sums = { day: new Map<string, number>(), night: new Map<string, number>() };
  return ALARMS.flatMap((alarm) => {
    const [day, night] = [countsAt(rows, alarm, 'day'), countsAt(rows, alarm, 'night')];
    for (const [fn, count] of day) sums.day.set(fn, (sums.day.get(fn) ?? 0) + count);
    for (const [fn, count] of new Map([...day, ...night])) sums.night.set(fn, (sums.night.get(fn) ?? 0) + count);
    const differing = [...day.keys()].filter((fn) => sums.day.get(fn) !== sums.night.get(fn));
    const own = rows.filter((row) => row.alarm === alarm);
    return (['day', 'night'] as const).flatMap((period) => {
      const functions = period === 'day' ? [...day.keys()] : [...night.keys(), ...differing];
      const row = own.find((one) => one.period === period) ?? (functions.length > 0 ? own[0] : undefined);
      const counts = Object.fromEntries(functions.map((fn) => [fn, sums[period].get(fn) ?? 0]));
      return row ? { ...row, period, counts } : [];
    });
  });
}
