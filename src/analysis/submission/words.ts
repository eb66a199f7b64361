import type { NumberRange } from '../../address/ranges';
import { writtenNumber, writtenRange } from '../../plan/house-numbers';
import { listed } from '../../plan/words';
import type { ListingEntry } from './listing/types';

/** "March 1, 2027", from YYYY-MM-DD. */
export const longDate = (day: string): string =>
  Number.isNaN(Date.parse(day))
    ? day
    : new Date(day).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' });

/** The day on the user's own calendar, as YYYY-MM-DD. */
export function today(now = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** "101–199", "150", or blank. */
function rangeText(range: NumberRange | null): string {
  return range ? writtenRange(range.prefix, range.from, range.to) : '';
}

export const boxesText = (boxes: readonly string[]): string => listed(boxes) || 'No box';

/** An entry's odd numbers and its even. */
export function numberTexts(entry: ListingEntry): [odd: string, even: string] {
  if (entry.kind !== 'points') return [rangeText(entry.odd), rangeText(entry.even)];
  const having = (remainder: number): string =>
    entry.numbers
      .filter((number) => number % 2 === remainder)
      .map((number) => writtenNumber(entry.prefix, number))
      .join(', ');
  return [having(1), having(0)];
}

/** Why an entry has no sides or cross streets. Blank for a stretch. */
export function remarkOn(entry: ListingEntry): string {
  if (entry.kind !== 'points') return entry.kind === 'guide' ? 'In the guide, but not on the map' : '';
  const [own, ranges] = [entry.boxes, entry.rangeBoxes].map((boxes) =>
    boxes.length > 0 ? `box ${listed(boxes)}` : '',
  );
  const why = !ranges ? '; in no range' : ranges === own ? ', as its range is' : `; its range is in ${ranges}`;
  return `By address point, in ${own || 'no box'}${why}`;
}
