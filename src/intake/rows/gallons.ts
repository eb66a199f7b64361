import type { Conversion } from '../conversion';
import { parseGallons } from '../values/hydrants';

/** Less is no tank or flow that a fire can use, and is likelier a code or another unit. */
const LEAST_GALLONS = 10;

/** A tank or a flow. Zero is how many layers write "not known". A row is worth keeping without it. */
export function gallonsIn(row: Conversion, field: string, label: string): number | null {
  const text = row.text(field);
  if (!text) return null;
  // Nothing is measured to a thousandth of a gallon, so either mark parts the thousands.
  const digits = text.replace(/^(\d)\.(\d{3})\b/, '$1$2').replace(/^(\d\d?),(\d{3})\b/, '$1$2');
  if (/^\d\.\d{3}\b/.test(text))
    row.note('repaired', `In ${label.toLowerCase()}, a point was read as marking thousands.`, text);
  const value = parseGallons(digits, row.comma(field));
  if (value !== null && value >= LEAST_GALLONS) return value;
  if (value !== 0)
    row.note('warning', `${label} that are not a number of gallons, from ${LEAST_GALLONS} up, were left blank.`, text);
  return null;
}
