import { prefixKey } from '../../plan/house-numbers';
import { looseKey } from '../../plan/ids';
import type { GuideRow } from '../../plan/types';
import type { Conversion } from '../conversion';
import { parseHouseNumber } from '../values/numbers';
import { parseParity } from '../values/parity';
import { endsLikeStreet } from '../values/street-words';
import { crossingOf } from './baseline';
import { readRangeEnds } from './range-ends';
import { rangeCells } from './ranges';

/** What a telephone company lists so that calls without an address still reach someone. */
const NO_STREET =
  /\b(wireless|cellular|cell (call|site|tower|phone)|voip|telematics|onstar|foreign exchange|no record|test (call|record)|default|unknown)\b/i;
const CATCH_ALL = /^9{4,}[89]?$/;

/** A guide without parities shows a street's two sides as an odd range and an even one over the same numbers. */
function deriveParities(rows: readonly GuideRow[]): void {
  const byStreet = new Map<string, GuideRow[]>();
  for (const row of rows.filter(({ low, high }) => low % 2 === high % 2)) {
    const key = looseKey(row.street);
    if (!byStreet.get(key)?.push(row)) byStreet.set(key, [row]);
  }
  for (const street of byStreet.values()) {
    for (const row of street) {
      const faces = (other: GuideRow): boolean =>
        other.community === row.community &&
        prefixKey(other.prefix) === prefixKey(row.prefix) &&
        other.low % 2 !== row.low % 2 &&
        other.low <= row.high &&
        row.low <= other.high;
      if (street.some(faces)) row.parity = row.low % 2 ? 'O' : 'E';
    }
  }
}

/** Null once the row is rejected. */
function keepRange(row: Conversion<'guide'>, street: string, cells: string[]): GuideRow | null {
  const filled = cells.map((cell, end) => cell || cells[1 - end]);
  const range = readRangeEnds(row, filled, 'prefix');
  if (!range || range.ends.includes(-1)) {
    row.reject(parseHouseNumber(filled[0]) ? 'high' : 'low', 'the range is not two house numbers', cells.join(' to '));
    return null;
  }
  const [first, second] = range.ends;
  const code = row.text('parity');
  const parity = code ? parseParity(code) : 'B';
  if (!parity || parity === 'Z') {
    row.reject('parity', 'the parity is not odd, even or both', code);
    return null;
  }

  if (cells.includes('')) row.note('assumed', 'A range with only one end was taken as that one number.');
  if (first > second) row.note('repaired', 'Ranges that ran from high to low were turned round.');
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  if (low <= 2 && CATCH_ALL.test(String(high))) {
    row.note('warning', 'Catch-all ranges were kept, so any number on their streets matches the guide.', street);
  }
  const [community, esn, box] = [row.text('community'), row.id('esn'), row.id('box')];
  return row.keep({ street, prefix: range.prefix, low, high, parity, community, esn, box });
}

export function convertGuide(row: Conversion<'guide'>): void {
  const unstated: GuideRow[] = [];
  row.each(() => {
    const street = row.text('street');
    if (!street) return row.reject('street', 'there is no street');
    if (NO_STREET.test(street) && !endsLikeStreet(street)) {
      return row.note('skipped', 'Rows that are not streets were skipped.', street);
    }
    const cells = rangeCells(row, 'low', 'high');
    if (cells.every((cell) => /^0*$/.test(cell))) return row.reject('low', 'there are no house numbers', street);
    const [down, up] = crossingOf(row, cells, false)?.halves ?? [];
    for (const ends of down && up ? [down.toReversed(), up] : [cells]) {
      const kept = keepRange(row, street, ends);
      if (!kept || row.text('parity')) continue;
      unstated.push(kept);
      row.note('assumed', 'Ranges with no parity cover both sides, unless an odd one and an even one face each other.');
    }
  });
  deriveParities(unstated);
}
