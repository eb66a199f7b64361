import { pointAlong, type Side } from '../geo/line';
import { FEET_PER_MILE, lineMiles } from '../geo/measure';
import type { LonLat } from '../geo/types';
import { isHyphenated, numberOrder, prefixKey, writtenNumber } from '../plan/house-numbers';
import type { GuideRow, Parity, Road, Tables } from '../plan/types';
import { endsUnder, type PrefixedNumber } from './number-prefixes';

/** House numbers from one to another, in either order. */
export interface NumberRange {
  /** Absent or blank for plain numbers. */
  prefix?: string;
  from: number;
  to: number;
  parity: Parity;
}

/** The numbers that a row of any table holds. */
export interface RowRange extends NumberRange {
  prefix: string;
  community: string;
}

/** The numbers on one side of a road. `from` is at the line's start. */
export interface SideRange extends RowRange {
  side: Side;
  zip: string;
  esn: string;
}

/** Clear of a border drawn down the street, and short of the next street over. */
export const SIDE_OFFSET_MILES = 25 / FEET_PER_MILE;
/** Clear of a border drawn down the cross street. */
const END_MARGIN_MILES = 60 / FEET_PER_MILE;

function sideRange(road: Road, side: Side): SideRange | null {
  const left = side === 'left';
  const first = Math.max(0, (left ? road.left_from : road.right_from) ?? 0);
  const last = Math.max(0, (left ? road.left_to : road.right_to) ?? 0);
  const prefix = left ? road.left_prefix : road.right_prefix;
  if (first === 0 && last === 0 && (!isHyphenated(prefix) || road[`${side}_from`] !== 0)) return null;
  const stated = left ? road.left_parity : road.right_parity;
  // A 0 beside an even number starts a block (0 to 98). Any other missing end leaves a single number.
  const startsAtZero = (end: number | null): boolean =>
    end === 0 && (stated !== '' || isHyphenated(prefix) || (first + last) % 2 === 0);
  const from = first || (startsAtZero(left ? road.left_from : road.right_from) ? 0 : last);
  const to = last || (startsAtZero(left ? road.left_to : road.right_to) ? 0 : first);
  return {
    side,
    prefix,
    from,
    to,
    parity: stated || (from % 2 !== to % 2 ? 'B' : from % 2 === 1 ? 'O' : 'E'),
    community: left ? road.left_community : road.right_community,
    zip: left ? road.left_zip : road.right_zip,
    esn: left ? road.left_esn : road.right_esn,
  };
}

/** The sides of a road that have house numbers. */
export function roadRanges(road: Road): SideRange[] {
  return [sideRange(road, 'left'), sideRange(road, 'right')].filter((range) => range !== null);
}

export function guideRange({ prefix, low, high, parity, community }: GuideRow): RowRange {
  return { prefix, from: low, to: high, parity, community };
}

export const singleNumber = ({ prefix, number }: PrefixedNumber): NumberRange & { prefix: string } => ({
  prefix,
  from: number,
  to: number,
  parity: 'B',
});

export function rangesOfRow(
  { addresses, roads, guide }: Pick<Tables, 'addresses' | 'roads' | 'guide'>,
  source: 'point' | 'range' | 'guide',
  row: number,
): RowRange[] {
  if (source === 'point') return [{ ...singleNumber(addresses[row]), community: addresses[row].community }];
  return source === 'range' ? roadRanges(roads[row]) : [guideRange(guide[row])];
}

/** No house is number 0, but 107-00 is one. */
const lowestUnder = (prefix?: string): number => (prefix && isHyphenated(prefix) ? 0 : 1);

/** The lowest and highest numbers that a range really holds, or null if it holds none. */
export function rangeEnds({ prefix, from, to, parity }: NumberRange): [low: number, high: number] | null {
  const wrong = (number: number): number => Number(parity !== 'B' && number % 2 !== (parity === 'O' ? 1 : 0));
  const low = Math.max(lowestUnder(prefix), Math.min(from, to));
  const high = Math.max(from, to);
  return low + wrong(low) <= high - wrong(high) ? [low + wrong(low), high - wrong(high)] : null;
}

export function rangeCount(range: NumberRange): number {
  const ends = rangeEnds(range);
  return ends ? (ends[1] - ends[0]) / (range.parity === 'B' ? 1 : 2) + 1 : 0;
}

/** For a number that is under the range's own prefix. */
export function rangeHolds({ prefix, from, to, parity }: NumberRange, number: number): boolean {
  if (number < Math.max(lowestUnder(prefix), Math.min(from, to)) || number > Math.max(from, to)) return false;
  return parity === 'B' || number % 2 === (parity === 'O' ? 1 : 0);
}

/** The numbers that both ranges hold, ascending and under the first one's prefix, or null if there are none. */
export function sharedRange(a: NumberRange, b: NumberRange): NumberRange | null {
  if (a.parity !== 'B' && b.parity !== 'B' && a.parity !== b.parity) return null;
  const { prefix } = a;
  const theirs = endsUnder(b, prefix);
  if (!theirs) return null;
  const from = Math.max(Math.min(a.from, a.to), theirs[0]);
  const to = Math.min(Math.max(a.from, a.to), theirs[1]);
  const parity = a.parity === 'B' ? b.parity : a.parity;
  const ends = from <= to ? rangeEnds({ prefix, from, to, parity }) : null;
  return ends && { ...(prefix && { prefix }), from: ends[0], to: ends[1], parity };
}

/** A house's number as a range counts it, or null if the range does not hold it. */
export function numberIn(range: NumberRange, house: PrefixedNumber): number | null {
  if ((range.prefix ?? '') === house.prefix) return rangeHolds(range, house.number) ? house.number : null;
  return sharedRange(range, singleNumber(house))?.from ?? null;
}

/** How far along the line a number lies, from 0 to 1. */
export function rangeShare({ from, to }: NumberRange, number: number): number {
  return from === to ? 0.5 : Math.max(0, Math.min(1, (number - from) / (to - from)));
}

const offSide = (road: Road, side: Side, alongMiles: number): LonLat =>
  pointAlong(road.line, alongMiles, side === 'left' ? SIDE_OFFSET_MILES : -SIDE_OFFSET_MILES);

/** Where a number lies, just off its own side of the road. */
export function rangePosition(road: Road, range: SideRange, number: number): LonLat {
  return offSide(road, range.side, rangeShare(range, number) * lineMiles(road.line));
}

/** Where to look for the box of one side of a road: just off that side, and away from the ends. */
export function judgePosition(road: Road, side: Side, share = 0.5): LonLat {
  const miles = lineMiles(road.line);
  const margin = Math.min(END_MARGIN_MILES, miles / 2);
  return offSide(road, side, Math.max(margin, Math.min(miles - margin, share * miles)));
}

/** "100 to 198 even", or "150" for a single number. */
export function rangeWords({ prefix, from, to, parity }: NumberRange): string {
  const [first, last] = [from, to].map((number) => writtenNumber(prefix, number));
  return from === to ? first : `${first} to ${last}${{ O: ' odd', E: ' even', B: '' }[parity]}`;
}

/** Each range that shares numbers with one that starts no later, with those that it shares them with. */
export function overlapsAmong<Item>(
  items: readonly Item[],
  rangeOf: (item: Item) => NumberRange,
): { item: Item; others: { other: Item; shared: NumberRange }[] }[] {
  const sorted = items
    .flatMap((item) => {
      const range = rangeOf(item);
      const [low, high] = rangeEnds(range)?.map((end) => numberOrder(range.prefix, end)) ?? [];
      return low === undefined ? [] : { item, low, high };
    })
    .sort((a, b) => a.low - b.low || b.high - a.high);
  let open: typeof sorted = [];
  return sorted.flatMap((next) => {
    open = open.filter(({ high }) => high >= next.low);
    const others = open.flatMap(({ item: other }) => {
      const [a, b] = [rangeOf(other), rangeOf(next.item)];
      // Within one table, 100 and S100 are two houses.
      const shared = (isHyphenated(a.prefix) || prefixKey(a.prefix) === prefixKey(b.prefix)) && sharedRange(a, b);
      return shared ? { other, shared } : [];
    });
    open.push(next);
    return others.length > 0 ? { item: next.item, others } : [];
  });
}
