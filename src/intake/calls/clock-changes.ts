import { DAY, HOUR } from '../../plan/stamps';

/** The stamp of 2 a.m. on the first Sunday from this day on. */
function sundayFrom(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getTime() / 1000 + ((7 - date.getUTCDay()) % 7) * DAY + 2 * HOUR;
}

const years = new Map<number, [forward: number, back: number]>();

/** When the clocks of the United States go forward and back in a stamp's year. */
function changesAround(stamp: number): [forward: number, back: number] {
  // No change is near the turn of the year, so the year need only be roughly right there.
  const year = 1970 + Math.floor(stamp / (365.2425 * DAY));
  let changes = years.get(year);
  if (!changes) {
    changes =
      year < 2007
        ? [sundayFrom(year, 4, 1), sundayFrom(year, 10, 25)]
        : [sundayFrom(year, 3, 8), sundayFrom(year, 11, 1)];
    years.set(year, changes);
  }
  return changes;
}

/** A stamp in the hour that spring skips shows that these clocks do not change, as Arizona's do not. */
export function isSkippedHour(stamp: number): boolean {
  const [forward] = changesAround(stamp);
  return stamp >= forward && stamp < forward + HOUR;
}

/** The seconds that really passed from one wall-clock stamp to a later one. */
export function secondsBetween(from: number, to: number): number {
  const [forward, back] = changesAround(from);
  if (from < forward && to >= forward + HOUR) return to - from - HOUR;
  // The hour before 2 a.m. comes twice. It has passed again if the clock ran backwards, or began before it.
  const isRepeated = from < back && (from < back - HOUR ? to >= back : to < from - 60 && to >= back - HOUR);
  return to - from + (isRepeated ? HOUR : 0);
}
