import { compareIds } from './ids';

// A house number is a prefix and a whole number, and only the whole number counts along the street.
//
//   Prefix   Number  Written    Where
//   S        2500    S2500
//   W148N    9748    W148N9748  Wisconsin
//   0        123     0123       Portland
//   107-     5       107-05     Queens. After a hyphen come at least two digits
//   94-00    50      94-050     Hawaii. The zeros are those that a number of one digit gets
//   -        10805   108-05     A range that runs through several of Queens' blocks

const STEM_AND_ZEROS = /^(.*\D)(0*)$/;

/** Equal for every way to write one prefix. Zeros that only pad the number do not count. */
export function prefixKey(prefix = ''): string {
  return (
    prefix &&
    prefix
      .toUpperCase()
      .replace(/\s/g, '')
      .replace(/(?<=[^\d-]|\d-)0+$|^0+(?=\d+-0*$|0$)/g, '')
  );
}

export const isHyphenated = (prefix = ''): boolean => prefix.includes('-') && /^\d*-0*$/.test(prefixKey(prefix));

/** People often leave letters off a number, and so does data. A hyphen or a zero makes another number. */
export const isLettered = (prefix = ''): boolean => prefix !== '' && /\p{L}/u.test(prefix);

/** The prefix that writes these digits after a stem just as they are. */
export function paddedPrefix(stem: string, digits: string): string {
  const isPadded = digits.startsWith('0') && digits.length > (stem.endsWith('-') ? 2 : 1);
  return isPadded ? stem + '0'.repeat(digits.length - 1) : stem;
}

/** How many numbers each block takes in a range that runs through several. 0 under any other prefix. */
export function blockSize(prefix = ''): number {
  return /^-0*$/.test(prefix) ? 10 ** Math.max(2, prefix.length) : 0;
}

/** The number as it is on the house, without its suffix. */
export function writtenNumber(prefix: string | undefined, number: number): string {
  if (!prefix) return String(number);
  const [, stem = prefix, zeros = ''] = STEM_AND_ZEROS.exec(prefix) ?? [];
  const size = blockSize(prefix);
  const digits = String(size ? number % size : number).padStart(
    Math.max(zeros.length + 1, stem.endsWith('-') ? 2 : 1),
    '0',
  );
  return `${size ? Math.floor(number / size) : ''}${stem}${/\p{L}{3}$/u.test(stem) ? ' ' : ''}${digits}`;
}

/** One building may take up this many numbers of its street. */
const WIDEST_BUILDING = 40;

/** Whether `208-210`, or `208-10` for short, can be the first and last numbers of one building. */
function spansBuilding(first: string, second: string): boolean {
  if (second.startsWith('0') && second.length >= first.length) return false;
  const more = Number(first.slice(0, Math.max(0, first.length - second.length)) + second) - Number(first);
  return more > 0 && more <= WIDEST_BUILDING && more % 2 === 0;
}

/** Whether a hyphen can only part a block from a house, as in `107-05`. The 2 of `14-2` is a flat. */
export const partsBlock = (first: string, second: string): boolean =>
  second.length > 1 && !spansBuilding(first, second);

/** Sorts numbers as they come along a street: `99-98` before `100-02`. */
export function numberOrder(prefix: string | undefined, number: number): number {
  if (!isHyphenated(prefix)) return number;
  const [block, house] = writtenNumber(prefix, number).split('-').map(Number);
  return block * 10_000 + house;
}

type Numbered = readonly [prefix: string | undefined, number: number];

/** For a list: plain numbers first, then each prefix in turn. */
export function compareNumbers(a: Numbered, b: Numbered): number {
  const [x, y] = [a, b].map(([prefix]) => (isHyphenated(prefix) ? '-' : prefixKey(prefix)));
  return x === y ? numberOrder(...a) - numberOrder(...b) : compareIds(x, y);
}

/** "101–199", or "150". A dash between hyphens is hard to read, so "107-01 to 107-99". */
export function writtenRange(prefix: string | undefined, from: number, to: number): string {
  const ends = new Set([from, to].map((number) => writtenNumber(prefix, number)));
  return [...ends].join(isHyphenated(prefix) ? ' to ' : '–');
}
