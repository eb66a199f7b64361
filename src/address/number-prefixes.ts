import { blockSize, isHyphenated, isLettered, paddedPrefix, prefixKey } from '../plan/house-numbers';

/** A house number without its suffix. */
export interface PrefixedNumber {
  prefix: string;
  number: number;
}

/** The two ends of a run of numbers under one prefix. */
interface Ends {
  prefix?: string;
  from: number;
  to: number;
}

/** Reads `150`, `S2500`, `W148 N9748`, `107-05` and `0123`. */
export function parsePrefixed(text: string): PrefixedNumber | null {
  const [, stem = '', digits] = /^(\d{1,4}-|.*\p{L})?(\d{1,7})$/u.exec(text.toUpperCase().replace(/\s/g, '')) ?? [];
  if (!digits) return null;
  return { prefix: stem ? paddedPrefix(stem, digits) : /^0[1-9]/.test(digits) ? '0' : '', number: Number(digits) };
}

/** Whether one prefix is another with some or all of its letters left off: `N` or nothing, for `W148N`. */
export const isShortFor = (short: string, long: string): boolean =>
  isLettered(long) && (short === '' || isLettered(short)) && prefixKey(long).endsWith(prefixKey(short));

function blockAndHouse(prefix: string, number: number): [block: number, house: number] {
  const size = blockSize(prefix);
  return size ? [Math.floor(number / size), number % size] : [parseInt(prefix), number];
}

function hyphenatedEnds({ prefix: own = '', from, to }: Ends, prefix: string): [number, number] | null {
  const [[lowBlock, low], [highBlock, high]] = [Math.min(from, to), Math.max(from, to)].map((end) =>
    blockAndHouse(own, end),
  );
  const size = blockSize(prefix);
  if (size) return [lowBlock * size + Math.min(low, size), highBlock * size + Math.min(high, size - 1)];
  const block = parseInt(prefix);
  if (block < lowBlock || block > highBlock) return null;
  return [block === lowBlock ? low : 0, block === highBlock ? high : blockSize(own) - 1];
}

/** The lowest and highest of a range's numbers as another prefix counts them. Null when the two share no house. */
export function endsUnder(range: Ends, prefix = ''): [low: number, high: number] | null {
  const own = range.prefix ?? '';
  if (own === prefix || prefixKey(own) === prefixKey(prefix) || isShortFor(own, prefix) || isShortFor(prefix, own)) {
    return [Math.min(range.from, range.to), Math.max(range.from, range.to)];
  }
  return isHyphenated(own) && isHyphenated(prefix) ? hyphenatedEnds(range, prefix) : null;
}

/** The one prefix that both ends of a range can go under, with their numbers under it. */
export function underOnePrefix(a: PrefixedNumber, b: PrefixedNumber): { prefix: string; ends: number[] } | null {
  const ends = [a.number, b.number];
  const [x, y] = [prefixKey(a.prefix), prefixKey(b.prefix)];
  const longer = a.prefix.length < b.prefix.length ? b.prefix : a.prefix;
  if (x === y || [a, b].some(({ prefix, number }) => !prefix && number === 0)) return { prefix: longer, ends };
  if (isHyphenated(x) && isHyphenated(y)) {
    const prefix = `-${'0'.repeat(String(Math.max(...ends)).length - 1)}`.replace(/^-0$/, '-');
    return { prefix, ends: [x, y].map((key, end) => parseInt(key) * blockSize(prefix) + ends[end]) };
  }
  if (isHyphenated(x) || isHyphenated(y)) return null;
  // The zero of `098 to 102` pads it. The letter of `N100 to 198` serves both ends.
  if (!x || !y) return { prefix: isLettered(longer) ? longer : '', ends };
  // A road that slants across Wisconsin's grid keeps only the direction that its numbers count in.
  return isLettered(x) && x.at(-1) === y.at(-1) ? { prefix: x.slice(-1), ends } : null;
}

/** The prefixes of one street's rows in one table. */
export type StreetPrefixes = { readonly prefixes: ReadonlySet<string> } | undefined;

/**
 * Whether a row without a prefix may be about a house with this one. It may where its table has dropped the street's
 * letters, but on a street with both `100` and `S100` they are two houses.
 */
export const mayLack = (prefix: string, own: string, street: StreetPrefixes): boolean =>
  own !== '' || prefix === '' || !street || ![...street.prefixes].some(isLettered);
