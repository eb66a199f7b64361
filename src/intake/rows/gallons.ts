import type { Conversion } from '../conversion';
import { parseGallons } from '../values/hydrants';

/** A tank or a flow. Zero is how many layers write "not known". A row is worth keeping without it. */
export function gallonsIn(row: Conversion, field: string, label: string): number | null {
  const text = row.text(field);
  if (!text) return null;
  // No tank or flow is measured to a thousandth of a gallon.
  const value = parseGallons(text, /^\d{1,2},\d{3}\b/.test(text) ? 'thousands' : row.comma(field));
  if (value === null || value < 0)
    row.note('warning', `${label} that are not a number of gallons were left blank.`, text);
  return value !== null && value > 0 ? value : null;
}
