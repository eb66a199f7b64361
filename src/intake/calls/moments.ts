import { DAY, HOUR, parseStamp, type Stamp } from '../../plan/stamps';
import type { Conversion } from '../conversion';
import { STEPS } from '../values/unit-times';
import { readTimeZone } from './time-zone';

/** A clock time is on the day that puts it no more than this before the stamp that it follows. */
const MOST_EARLY = 2 * HOUR;
/** What databases write for no time at all. */
const NO_DAY = Date.UTC(1971, 0) / 1000;

export interface Moments {
  /** Null for a blank, and for what cannot be read, which is noted. */
  stamp(cells: readonly string[]): Stamp | null;
  /** A stamp on the county's wall clock. One with no day takes the day of `after`, or the next. NaN without either. */
  resolve(stamp: Stamp | null, after: number): number;
}

/** Judges a layer's dates as a whole: which comes first of day and month, and what zone they are in. */
export function readMoments(row: Conversion, lon: number | null): Moments {
  const field = ['time', 'event_time', ...STEPS].find((one) => row.sample(one).length) ?? 'time';
  const sample = row.sample(field);
  const isDayFirst =
    sample.some((cell) => !parseStamp(cell) && parseStamp(cell, true)) &&
    !sample.some((cell) => parseStamp(cell) && !parseStamp(cell, true));
  if (isDayFirst) row.notes.add('assumed', 'Dates were read with the day before the month.');
  const toWall = readTimeZone(
    row,
    sample.flatMap((cell) => parseStamp(cell, isDayFirst) ?? []),
    lon,
  );
  const one = (cell: string): Stamp | null => {
    const stamp = cell ? parseStamp(cell, isDayFirst) : null;
    // The cell is not quoted: under the wrong heading it could be a caller's.
    if (cell && !stamp) row.note('warning', 'Times that cannot be read were left blank.');
    // A spreadsheet gives a bare clock time a day in 1899.
    return stamp && stamp.day !== null && stamp.day < NO_DAY ? (stamp.clock ? { ...stamp, day: null } : null) : stamp;
  };
  return {
    stamp(cells) {
      const [first, second] = cells.map(one);
      return cells.length < 2
        ? (first ?? null)
        : first || second
          ? { day: first?.day ?? second?.day ?? null, clock: second?.clock ?? null, offset: null }
          : null;
    },
    resolve(stamp, after) {
      if (!stamp || stamp.clock === null) return NaN;
      if (stamp.day !== null) return stamp.offset === 0 ? toWall(stamp.day + stamp.clock) : stamp.day + stamp.clock;
      const earliest = after - MOST_EARLY;
      return earliest + ((((stamp.clock - earliest) % DAY) + DAY) % DAY);
    },
  };
}
