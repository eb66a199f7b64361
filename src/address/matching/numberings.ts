import { isHyphenated, isLettered, paddedPrefix, partsBlock, prefixKey } from '../../plan/house-numbers';
import type { AddressIndex } from '../address-index';
import type { StreetName } from '../names/street';
import { isShortFor } from '../number-prefixes';
import { formatNumber, suffixKey, type WrittenNumber } from '../text/house-number';
import type { Hit } from './hits';
import type { HitsBySource } from './sites';

/** One house number that what was typed can mean. */
export interface Numbering extends WrittenNumber {
  /** It is tried only when no lower rank finds a house. */
  rank: number;
  /** What it assumes, in a sentence. */
  note?: string;
  /** What to call the house, where that is not its number. */
  label?: string;
  /** Picks the row that places it, or none to refuse the house. */
  placedBy?: (site: HitsBySource) => Hit | undefined;
}

/** One spelling of each prefix on the streets that a name can mean. */
export function prefixesOn({ layers }: AddressIndex, name: StreetName): string[] {
  const streets = Object.values(layers).flatMap((layer) => (layer.prefixKeys.size > 0 ? layer.fitting(name) : []));
  const all = streets.flatMap(({ prefixes }) => [...prefixes]);
  return [...new Map(all.map((prefix) => [prefixKey(prefix), prefix])).values()];
}

/** `107-05` as house 5 of block 107, and whether it can be nothing else. Null without a hyphen. */
export function asBlockAndHouse({
  prefix,
  number,
  suffix,
}: WrittenNumber): (WrittenNumber & { isSure: boolean }) | null {
  const [, digits, rest] = /^-(\d+) ?(.*)$/.exec(prefix ? '' : suffix) ?? [];
  if (!digits) return null;
  const isSure = partsBlock(String(number), digits);
  return { prefix: paddedPrefix(`${number}-`, digits), number: Number(digits), suffix: rest, isSure };
}

/** Every whole number that a row may have for this house. */
export function numbersMeant(typed: WrittenNumber): number[] {
  const { number } = typed;
  const house = asBlockAndHouse(typed)?.number;
  return house === undefined
    ? [number, number % 100, number % 1000]
    : [number, house, number * 100 + house, number * 1000 + house];
}

function withHyphen(
  index: AddressIndex,
  typed: WrittenNumber,
  name: StreetName,
  prefixes: string[],
): Numbering[] | null {
  const inBlock = asBlockAndHouse(typed);
  if (!inBlock) return null;
  const asBlock = prefixes.some(isHyphenated) ? [{ ...inBlock, rank: 0 }] : [];
  if (!inBlock.isSure) return [...asBlock, { ...typed, rank: 0 }];
  const isOwn = (row: number): boolean => {
    const { number, suffix } = index.tables.addresses[row];
    return number === typed.number && suffixKey(suffix) === suffixKey(typed.suffix);
  };
  // Where 107-05 is missing from a street that has such numbers, number 107 is miles away.
  if (asBlock.length > 0) {
    return [...asBlock, { ...typed, rank: 1, placedBy: ({ point }) => point.find(({ row }) => isOwn(row)) }];
  }
  if (index.layers.point.fitting(name).some(({ rows }) => rows.some(isOwn))) return [{ ...typed, rank: 0 }];
  const label = formatNumber(typed);
  const number = parseInt(label.replace('-', ''));
  return [
    { prefix: '', number, suffix: inBlock.suffix, rank: 2, label, note: `${label} is taken as the data's ${number}.` },
    { ...typed, rank: 2, note: `${label} is taken as number ${typed.number}.` },
  ];
}

/** `10705` for `107-05`, and `94050` for `94-050`. */
function withoutHyphen({ number, suffix }: WrittenNumber): Numbering[] {
  const digits = String(number);
  return [2, 3].flatMap((length) => {
    const house = digits.slice(-length);
    const meant = { prefix: paddedPrefix(`${digits.slice(0, -length)}-`, house), number: Number(house), suffix };
    return digits.length > length ? { ...meant, rank: 2, note: `${digits} is taken as ${formatNumber(meant)}.` } : [];
  });
}

/** The house numbers that a typed one can mean, given how its street is numbered. */
export function numberingsOf(index: AddressIndex, question: WrittenNumber & { name: StreetName }): Numbering[] {
  const { prefix, number, suffix, name } = question;
  const typed = { prefix, number, suffix };
  const prefixes = prefixesOn(index, name);
  if (prefix === '0' && !prefixes.some((known) => prefixKey(known) === '0')) {
    const plain = numberingsOf(index, { ...question, prefix: '' });
    return plain.map((one) => ({ note: 'The leading zero is ignored.', ...one }));
  }
  const fuller = prefixes
    .filter((known) => isLettered(known) && isShortFor(prefix, known) && prefixKey(known) !== prefixKey(prefix))
    .map((known): Numbering => {
      const meant = { ...typed, prefix: known };
      return { ...meant, rank: 1, note: `${formatNumber(meant)} is assumed: no other prefix has this number.` };
    });
  const hyphenated = !prefix && prefixes.some(isHyphenated) ? withoutHyphen(typed) : [];
  return withHyphen(index, typed, name, prefixes) ?? [{ ...typed, rank: 0 }, ...fuller, ...hyphenated];
}
