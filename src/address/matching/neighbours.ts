import { isHyphenated, numberOrder, prefixKey, writtenNumber } from '../../plan/house-numbers';
import type { AddressIndex } from '../address-index';
import type { StreetName } from '../names/street';
import { isShortFor, parsePrefixed, type PrefixedNumber } from '../number-prefixes';
import { rangeEnds, rangeHolds, rangesOfRow, sharedRange, type RowRange } from '../ranges';

export function rangesOn({ layers, tables }: AddressIndex, name: StreetName): RowRange[] {
  return (['point', 'range', 'guide'] as const).flatMap((source) =>
    layers[source].closest(name).flatMap(({ rows }) => rows.flatMap((row) => rangesOfRow(tables, source, row))),
  );
}

const orderOf = ({ prefix, number }: PrefixedNumber): number => numberOrder(prefix, number);

/** A range that runs through several blocks counts 108-05 as 10805. */
const asTyped = (prefix: string, number: number): PrefixedNumber =>
  (isHyphenated(prefix) && parsePrefixed(writtenNumber(prefix, number))) || { prefix, number };

/** The first and last number of each range, and those on either hand of `near`, in order along the street. */
export function numbersAmong(ranges: readonly RowRange[], near?: PrefixedNumber): PrefixedNumber[] {
  const around = near && ({ prefix: near.prefix, from: near.number - 1, to: near.number + 1, parity: 'B' } as const);
  return ranges
    .flatMap((range) => {
      const beside = around && sharedRange(range, around);
      const numbers = [...(rangeEnds(range) ?? []), ...(beside ? [beside.from, beside.to] : [])];
      return numbers.map((number) => asTyped(range.prefix, number));
    })
    .sort((a, b) => orderOf(a) - orderOf(b));
}

/** What a street has in place of a number that it lacks. */
export interface Neighbours {
  /** The same number under other prefixes. */
  namesakes: PrefixedNumber[];
  /** The next below and the next above, the nearer first. */
  nearest: PrefixedNumber[];
  /** All that count as this one does, in order. */
  numbers: PrefixedNumber[];
}

export function neighboursOf(ranges: readonly RowRange[], asked: PrefixedNumber): Neighbours {
  const countsAlike = ({ prefix }: RowRange): boolean =>
    prefixKey(prefix) === prefixKey(asked.prefix) ||
    (isHyphenated(prefix) && isHyphenated(asked.prefix)) ||
    (prefix !== '' && asked.prefix !== '' && (isShortFor(prefix, asked.prefix) || isShortFor(asked.prefix, prefix)));
  const alike = ranges.filter(countsAlike);
  const numbers = numbersAmong(alike.length > 0 ? alike : ranges, asked);
  const namesakes = ranges
    .filter((range) => !isHyphenated(range.prefix) && !isHyphenated(asked.prefix) && rangeHolds(range, asked.number))
    .map(({ prefix }) => ({ prefix, number: asked.number }));
  const offBy = (one: PrefixedNumber): number => orderOf(one) - orderOf(asked);
  const nearest = [numbers.findLast((one) => offBy(one) < 0), numbers.find((one) => offBy(one) > 0)]
    .filter((one) => one !== undefined)
    .sort((a, b) => Math.abs(offBy(a)) - Math.abs(offBy(b)));
  return { namesakes, nearest, numbers };
}
