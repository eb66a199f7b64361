import type { Side } from '../../geo/line';
import { isHyphenated } from '../../plan/house-numbers';
import type { Parity } from '../../plan/types';
import type { Conversion } from '../conversion';
import { splitRange } from '../values/numbers';
import { parseParity } from '../values/parity';
import { crossingOf } from './baseline';
import { readRangeEnds } from './range-ends';

export interface SideRange {
  prefix: string;
  from: number | null;
  to: number | null;
  parity: Parity | '';
}

const NO_RANGE: SideRange = { prefix: '', from: null, to: null, parity: '' };

const isSameColumn = (row: Conversion, a: string, b: string): boolean =>
  row.columns(a).length > 0 && row.columns(a)[0] === row.columns(b)[0];

const hasOneRange = (row: Conversion): boolean =>
  isSameColumn(row, 'left_from', 'right_from') && isSameColumn(row, 'left_to', 'right_to');

/** The two ends of a range, which may share a cell. */
export function rangeCells(row: Conversion, from: string, to: string): string[] {
  return (isSameColumn(row, from, to) && splitRange(row.text(from))) || [row.text(from), row.text(to)];
}

/** The odd or the even numbers of a range that serves the whole road. */
function halfOf(range: SideRange & { from: number; to: number }, parity: 'O' | 'E'): SideRange {
  const inward = range.from <= range.to ? 1 : -1;
  const off = (end: number): number => Number(end % 2 !== Number(parity === 'O'));
  const [from, to] = [range.from + inward * off(range.from), range.to - inward * off(range.to)];
  const isOtherSide = range.parity !== '' && range.parity !== 'B' && range.parity !== parity;
  return isOtherSide || (to - from) * inward < 0 ? NO_RANGE : { prefix: range.prefix, from, to, parity };
}

/** One side's house numbers. Zero, -1 and blank all mean that it has none. */
export function sideRange(
  row: Conversion,
  side: Side,
  cells = rangeCells(row, `${side}_from`, `${side}_to`),
): SideRange {
  const read = readRangeEnds(row, cells, `${side}_prefix`);
  if (!read) {
    row.note('warning', 'Ranges that are not house numbers were left blank.', cells.join(' to '));
    return NO_RANGE;
  }
  const { prefix, ends } = read;
  const given = ends.filter((end) => end > 0);
  if (!given.length) return NO_RANGE;
  if (read.hadSuffix) row.note('repaired', 'What follows the number in a range was dropped.', cells.join(' to '));
  const servesBoth = hasOneRange(row);
  const [from, to] = ends.map((end, i) => {
    // 107-00 is a house.
    if (end > 0 || (end === 0 && isHyphenated(prefix) && (cells[i] !== '0' || row.text(`${side}_prefix`)))) return end;
    if (end === 0) row.note('assumed', 'A range with 0 at one end was taken to run from 1 or 2.');
    else row.note('assumed', 'A range with only one end was taken as that one number.');
    return end !== 0 ? given[0] : servesBoth ? 1 : 2 - (given[0] % 2);
  });
  const code = row.text(`${side}_parity`);
  const parity = code ? parseParity(code) : 'Z';
  if (!parity) row.note('warning', 'Parities that are not odd, even or both were left to the ranges.', code);
  const range = { prefix, from, to, parity: !parity || parity === 'Z' ? '' : parity } as const;
  if (!servesBoth) return range;
  // A parity for each side says where the numbers are.
  const isStated = (parity === 'O' || parity === 'E') && !isSameColumn(row, 'left_parity', 'right_parity');
  if (isStated && row.columns('left_parity').length > 0 && row.columns('right_parity').length > 0) {
    return halfOf(range, parity);
  }
  row.note(
    'assumed',
    'One range serves both sides, so odd numbers were put on the left and even on the right. ' +
      'Where a border runs down a street, check the boxes of its addresses.',
  );
  return halfOf(range, side === 'left' ? 'O' : 'E');
}

/** The numbers between two shares of the way along a range. Shares that meet give ranges that do not overlap. */
export function partOfRange(range: SideRange, startShare: number, endShare: number): SideRange {
  const { prefix, from, to, parity } = range;
  if (from === null || to === null) return range;
  const both = parity === 'B' || (from - to) % 2 !== 0;
  const step = (to < from ? -1 : 1) * (both ? 1 : 2);
  const count = (to - from) / step + 1;
  const [first, last] = [Math.round(startShare * count), Math.round(endShare * count) - 1];
  // A part of a mixed range may have two odd ends, so its parity must be said.
  return last < first
    ? NO_RANGE
    : { prefix, from: from + first * step, to: from + last * step, parity: parity || (both ? 'B' : '') };
}

/** The house numbers along the current row's road. */
interface RoadRanges {
  /** The share of the way along at which they start again in the opposite direction, if they do. */
  baseline: number | null;
  /** The left and right of the stretch between two shares, which must not span the baseline. */
  between(start: number, end: number): SideRange[];
}

const SIDES: Side[] = ['left', 'right'];

export function roadRanges(row: Conversion): RoadRanges {
  const cells = SIDES.map((side) => rangeCells(row, `${side}_from`, `${side}_to`));
  const crossings = cells.map((ends) => crossingOf(row, ends, !hasOneRange(row)));
  const baseline = (crossings[0] ?? crossings[1])?.share ?? null;
  const sides = SIDES.map((side, i) => (crossings[i]?.halves ?? [cells[i]]).map((ends) => sideRange(row, side, ends)));
  const between = (start: number, end: number): SideRange[] =>
    sides.map(([first, second]) => {
      if (baseline === null || !second) return start === 0 && end === 1 ? first : partOfRange(first, start, end);
      return end <= baseline
        ? partOfRange(first, start / baseline, end / baseline)
        : partOfRange(second, (start - baseline) / (1 - baseline), (end - baseline) / (1 - baseline));
    });
  return { baseline, between };
}
