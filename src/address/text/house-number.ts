import { paddedPrefix, writtenNumber } from '../../plan/house-numbers';
import { CARDINALS } from '../names/numbers';
import { findRoute } from '../names/route';
import { DIRECTIONS, isSaint, PLAIN_TYPES, UNIT_WORDS } from '../names/vocabulary';
import { joined, textsOf, type Token } from '../tokens';
import { hundredBlockText } from './hundred-block';
import { unitLength } from './tail';

export interface WrittenNumber {
  /** The `S` of S2500, the `N79W` of N79W5406, or the zero of 0123. */
  prefix: string;
  number: number;
  /** `A`, `1/2`, or the second half of `120-55` with its hyphen. Only the street can tell what that half is. */
  suffix: string;
}

export interface HouseNumber extends WrittenNumber {
  /** It stands for its hundred block. */
  isBlock?: boolean;
  /** What follows the number. */
  rest: Token[];
}

const NUMBER = /^(\d{1,7})(?:-?([A-Z])|(-\d+[A-Z]?|\.5))?$/;
const GRID_NUMBER =
  /^([NSEW]\d{1,3} ?[NSEW] ?|(?:[NSEW]?\d{1,3}[NSEW]? ?)?[NSEW])(\d{3,5}(?:-?[A-DF-MO-RT-VX-Z])?|\d{1,3}XX)$/;
const isFraction = (word = ''): boolean => /^\d\/\d$/.test(word);

/** The ways to read a house number at the start of these tokens, the likeliest first. */
export function houseNumbers(tokens: readonly Token[]): HouseNumber[] {
  if (tokens.length === 0) return [];
  for (const count of /^[NSEW]\d/.test(tokens[0].text) ? [2, 1] : [1]) {
    const [, stem, number] = GRID_NUMBER.exec(joined(tokens.slice(0, count))) ?? [];
    if (number) return prefixedNumbers(stem.replaceAll(' ', ''), number, tokens.slice(count));
  }
  const prefix = /^0[1-9]\d*(?![\d-])/.test(tokens[0].text) ? '0' : '';
  return housesOrBlocks(tokens).map((reading) => ({ ...reading, prefix }));
}

/** The readings of a number whose prefix has been taken off. */
export function prefixedNumbers(stem: string, number: string, rest: readonly Token[]): HouseNumber[] {
  const prefix = paddedPrefix(stem, number.replace(/\D+$/, ''));
  return housesOrBlocks([{ text: number, afterBreak: false }, ...rest]).map((reading) => ({ ...reading, prefix }));
}

function housesOrBlocks(tokens: readonly Token[]): HouseNumber[] {
  const block = hundredBlockText(tokens);
  // The B of "200 BLK B Oak St" is no suffix.
  const [first] = block ? plainNumbers(block.tokens.slice(0, 1)) : [];
  if (!block || !first) return plainNumbers(tokens);
  return [...(block.isSure ? [] : plainNumbers(tokens)), { ...first, isBlock: true, rest: block.tokens.slice(1) }];
}

function plainNumbers(tokens: readonly Token[]): HouseNumber[] {
  const [{ text }, ...rest] = tokens;
  const [, digits, letter, more] = NUMBER.exec(text) ?? [];
  const number = digits ? Number(digits) : CARDINALS.get(text);
  if (number === undefined) return [];
  const whole = { prefix: '', number, suffix: letter ?? (more === '.5' ? '1/2' : more) ?? '', rest };
  if (DIRECTIONS.has(letter)) {
    return [whole, { ...whole, suffix: '', rest: [{ text: letter, afterBreak: false }, ...rest] }];
  }
  if (more?.startsWith('-') && isFraction(rest[0]?.text)) {
    return [{ ...whole, suffix: `${more} ${rest[0].text}`, rest: rest.slice(1) }];
  }
  if (whole.suffix || rest.length < 2) return [whole];
  // "40 #B Oak St" has its apartment before the street.
  if (rest[0].text === '#' && rest.length > 3) return [{ ...whole, rest: rest.slice(2) }];
  const next = rest[0].text;
  const parted = { ...whole, suffix: next, rest: rest.slice(1) };
  if (isFraction(next)) {
    const lettered = plainNumbers([tokens[0], ...parted.rest]).filter(({ suffix }) => /^[A-Z]$/.test(suffix));
    return [parted, ...lettered.map((one) => ({ ...one, suffix: `${next}${one.suffix}` })), whole];
  }
  // Reading the E of "208 E Main St" as a suffix would let it match W Main St.
  if (!/^([A-Z]|REAR)$/.test(next) || DIRECTIONS.has(next)) return [whole];
  // In "208 B St" and "208 M 37" the letter is the street's.
  if ((PLAIN_TYPES.has(rest[1].text) && !isSaint(textsOf(rest), 1)) || /^\d+$/.test(rest[1].text)) return [whole];
  return findRoute(textsOf(rest.slice(0, 3)))?.start === 0 ? [whole] : [whole, parted];
}

/** Equal for `208A`, `208-A` and `208 a`. */
export function suffixKey(suffix: string): string {
  return suffix && suffix.toUpperCase().replace('½', '1/2').replace(/[\s-]/g, '');
}

/** "208A", "208 1/2", "107-05", "S2500". */
export function formatNumber({ prefix, number, suffix = '' }: Partial<WrittenNumber> & { number: number }): string {
  return `${writtenNumber(prefix, number)}${/^([A-Za-z]?|-.*)$/.test(suffix) ? '' : ' '}${suffix}`;
}

/** Whether a house number can stand here, which it cannot in "Apt 4", "Rt 30" or "Box 12". */
function canStartAddress(tokens: readonly Token[], at: number): boolean {
  if (houseNumbers(tokens.slice(at, at + 4)).length === 0) return false;
  if (at === 0 || tokens[at].afterBreak) return true;
  if (/^(FL|FLR|FLOOR)$/.test(tokens[at + 1].text)) return false;
  const before = tokens[at - 1].text;
  // "#2 Oak St" is a house, but in "#2, 40 Oak St" it is an apartment.
  if (at === 1 && before === '#') return houseNumbers(tokens.slice(2, 3)).length === 0;
  if (at >= 2 && unitLength(tokens, at - 2) === 2) return true;
  return !UNIT_WORDS.has(before) && before !== 'BOX' && !findRoute([before, tokens[at].text]);
}

/** The tokens at which an address can start. */
export function addressStarts(tokens: readonly Token[]): number[] {
  return [...tokens.keys()].filter((at) => at < tokens.length - 1 && canStartAddress(tokens, at));
}
