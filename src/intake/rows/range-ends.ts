import { underOnePrefix } from '../../address/number-prefixes';
import { partsBlock } from '../../plan/house-numbers';
import type { Conversion } from '../conversion';
import { hyphenParts } from '../values/house-numbers';
import { parseInteger } from '../values/numbers';
import { houseNumberIn, notePrefix } from './number-style';

interface RangeEnds {
  prefix: string;
  /** A blank end is -1. */
  ends: number[];
  /** Something such as the A of `198A` was dropped. */
  hadSuffix: boolean;
}

/** In `100 to 198-200` and `100-102 to 196-198` the hyphens belong to the buildings at the ends. */
function hasBlocks(cells: readonly string[]): boolean {
  if (!cells.some((cell) => cell.includes('-', 1))) return false;
  const halves = cells.map(hyphenParts).filter((parts) => parts !== null);
  return halves.some((parts) => partsBlock(...parts)) || (halves.length === 2 && halves[0][0] === halves[1][0]);
}

/** Null when the two cells are not the ends of one run of house numbers. */
export function readRangeEnds(row: Conversion, cells: readonly string[], prefixField: string): RangeEnds | null {
  if (!row.text(prefixField) && cells.every((cell) => /^(0|[1-9]\d{0,8})?$/.test(cell))) {
    return { prefix: '', ends: cells.map((cell) => (cell ? Number(cell) : -1)), hadSuffix: false };
  }
  const hyphenIsPrefix = hasBlocks(cells);
  const isBlank = (cell: string): boolean => !cell || (parseInteger(cell) ?? 0) < 0;
  const [first, second] = cells.map((cell) =>
    isBlank(cell) ? undefined : houseNumberIn(row, cell, prefixField, hyphenIsPrefix),
  );
  if (first === null || second === null) return null;
  const only = first ?? second;
  const range =
    first && second
      ? underOnePrefix(first, second)
      : { prefix: only?.prefix ?? '', ends: [first?.number ?? -1, second?.number ?? -1] };
  if (!range) return null;
  if (range.ends.some((end) => end > 0)) notePrefix(row, range.prefix, cells.join(' to '));
  return { ...range, hadSuffix: Boolean(first?.suffix || second?.suffix) };
}
