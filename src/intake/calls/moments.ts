import { DAY, HOUR, parseStamp, type Stamp } from '../../plan/stamps';
import type { Conversion } from '../conversion';
import { clockPadder } from '../values/clocks';
import { spaced } from '../values/codes';
import { STEPS } from '../values/unit-times';
import { readTimeZone } from './time-zone';

/** A clock time is on the day that puts it no more than this before the stamp that it follows. */
const MOST_EARLY = 2 * HOUR;
/** What databases write for no time at all. */
const NO_DAY = Date.UTC(1971, 0) / 1000;

const TIME_FIELDS = ['time', 'event_time', ...STEPS];

export interface Moments {
  /** Null for a blank, and for what cannot be read, which is noted. */
  stamp(cells: readonly string[], mayBeDate?: boolean): Stamp | null;
  /** A stamp on the county's wall clock. One with no day takes the day of `after`, or the next. NaN without either. */
  resolve(stamp: Stamp | null, after: number): number;
}

function comesDayFirst(sample: readonly string[]): boolean {
  const [monthFirst, dayFirst] = [false, true].map((way) => sample.flatMap((cell) => parseStamp(cell, way)?.day ?? []));
  if (monthFirst.length !== dayFirst.length)
    return dayFirst.length > monthFirst.length && !sample.some((cell) => parseStamp(cell) && !parseStamp(cell, true));
  // Both ways can be read. Calls come on days that follow each other, and not on one day of each month.
  const span = (days: number[]): number => Math.max(...days) - Math.min(...days);
  return new Set(dayFirst).size > 3 && span(dayFirst) * 10 < span(monthFirst);
}

/** The units' clocks run from 1 to 12 with no a.m. or p.m., while the calls come at other hours too. */
function hasHalfDays(unitCells: readonly string[], received: readonly Stamp[]): boolean {
  const isOnDial = (clock: number | null): boolean => clock === null || (clock >= HOUR && clock < 13 * HOUR);
  return (
    unitCells.length > 0 &&
    unitCells.every((cell) => /^(0?[1-9]|1[0-2]):\d\d(:\d\d)?$/.test(cell)) &&
    received.some(({ clock }) => !isOnDial(clock))
  );
}

/** Judges a layer's dates as a whole: which comes first of day and month, their zone, and how their clocks are written. */
export function readMoments(row: Conversion, lon: number | null): Moments {
  const field = TIME_FIELDS.find((one) => row.sample(one).length) ?? 'time';
  const sample = row.sample(field);
  const isDayFirst = comesDayFirst(sample);
  if (isDayFirst) row.notes.add('assumed', 'Dates were read with the day before the month.');
  // The headings may name the zone where the cells do not.
  const timeColumns = TIME_FIELDS.flatMap((name) => row.columns(name));
  const isWhole = TIME_FIELDS.every((name) => row.columns(name).length < 2);
  const isHeadedUtc = isWhole && timeColumns.every((column) => /\b(utc|gmt)\b/.test(spaced(column)));
  const parse = (cell: string): Stamp | null => {
    const stamp = parseStamp(cell, isDayFirst);
    return stamp && isHeadedUtc ? { ...stamp, offset: stamp.offset ?? 0 } : stamp;
  };
  const stampsOf = (name: string): Stamp[] => row.sample(name).flatMap((cell) => parse(cell) ?? []);
  const received = stampsOf(field);
  const inUtc = [received, ...STEPS.map(stampsOf)].find((stamps) => stamps.some(({ offset }) => offset === 0));
  const toWall = readTimeZone(row, inUtc ?? [], received, lon);
  const unitCells = STEPS.flatMap((step) => row.sample(step));
  const dial = hasHalfDays(unitCells, received) ? DAY / 2 : DAY;
  if (dial < DAY) row.notes.add('assumed', 'The units’ times have no a.m. or p.m., and were taken to follow the call.');
  const padded = clockPadder([...unitCells, ...row.sample('time')]);
  const one = (cell: string): Stamp | null => {
    const stamp = cell ? parse(cell) : null;
    // The cell is not quoted: under the wrong heading it could be a caller's.
    if (cell && !stamp) row.note('warning', 'Times that cannot be read were left blank.');
    // A spreadsheet gives a bare clock time a day in 1899.
    return stamp && stamp.day !== null && stamp.day < NO_DAY ? (stamp.clock ? { ...stamp, day: null } : null) : stamp;
  };
  return {
    stamp(cells, mayBeDate = cells.length > 1) {
      const [first, second] = cells.map((cell, i) => one(mayBeDate && !i ? cell : padded(cell)));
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
      const moment = earliest + ((((stamp.clock - earliest) % dial) + dial) % dial);
      if (stamp.clock !== 0 || !(moment < after || moment > after + HOUR)) return moment;
      row.note('assumed', 'A time of 00:00:00 that does not follow the one before was taken for a blank.');
      return NaN;
    },
  };
}
