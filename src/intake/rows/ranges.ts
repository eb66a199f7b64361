import type { Parity } from '../../plan/types';
import type { Conversion } from '../conversion';
import { parseHouseNumber, parseInteger } from '../values/numbers';
import { parseParity } from '../values/road-codes';

export interface SideRange {
  from: number | null;
  to: number | null;
  parity: Parity | '';
}

const NO_RANGE: SideRange = { from: null, to: null, parity: '' };

export function rangeEnd(cell: string): number | null {
  return parseInteger(cell) ?? parseHouseNumber(cell)?.number ?? null;
}

/** One side's house numbers. Zero, -1 and blank all mean that it has none. */
export function sideRange(row: Conversion, side: 'left' | 'right'): SideRange {
  const cells = [row.text(`${side}_from`), row.text(`${side}_to`)];
  const ends = cells.map((cell) => (cell ? rangeEnd(cell) : -1));
  if (ends.includes(null)) {
    row.note('warning', 'Ranges that are not house numbers were left blank.', cells.join(' to '));
    return NO_RANGE;
  }
  const given = ends.filter((end): end is number => end !== null && end > 0);
  if (!given.length) return NO_RANGE;
  if (cells.some((cell) => cell && parseInteger(cell) === null)) {
    row.note('repaired', 'What follows the number in a range was dropped.', cells.join(' to '));
  }
  const [from, to] = ends.map((end) => {
    if (end !== null && end > 0) return end;
    if (end === 0) row.note('assumed', 'A range with 0 at one end was taken to run from 1 or 2.');
    else row.note('assumed', 'A range with only one end was taken as that one number.');
    return end === 0 ? 2 - (given[0] % 2) : given[0];
  });
  const code = row.text(`${side}_parity`);
  const parity = code ? parseParity(code) : 'Z';
  if (!parity) row.note('warning', 'Parities that are not odd, even or both were left to the ranges.', code);
  return { from, to, parity: !parity || parity === 'Z' ? '' : parity };
}

/** The numbers between two shares of the way along a range. Shares that meet give ranges that do not overlap. */
export function partOfRange(range: SideRange, startShare: number, endShare: number): SideRange {
  const { from, to, parity } = range;
  if (from === null || to === null) return range;
  const both = parity === 'B' || (from - to) % 2 !== 0;
  const step = (to < from ? -1 : 1) * (both ? 1 : 2);
  const count = (to - from) / step + 1;
  const [first, last] = [Math.round(startShare * count), Math.round(endShare * count) - 1];
  // A part of a mixed range may have two odd ends, so its parity must be said.
  return last < first
    ? NO_RANGE
    : { from: from + first * step, to: from + last * step, parity: parity || (both ? 'B' : '') };
}
