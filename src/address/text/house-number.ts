import { CARDINALS, isOrdinal } from '../names/numbers';
import { findRoute } from '../names/route';
import { DIRECTIONS, PLAIN_TYPES, UNIT_WORDS } from '../names/vocabulary';
import { unitLength } from './tail';
import { textsOf, type Token } from './tokens';

export interface HouseNumber {
  number: number;
  /** `A`, `1/2`, or the second half of `120-55` with its hyphen. */
  suffix: string;
  /** What follows the number. */
  rest: Token[];
}

const NUMBER = /^(\d{1,7})(?:-?([A-Z])|(-\d+[A-Z]?|\.5))?$/;
const isFraction = (word = ''): boolean => /^\d\/\d$/.test(word);

/** The ways to read a house number at the start of these tokens, the likeliest first. */
export function houseNumbers(tokens: readonly Token[]): HouseNumber[] {
  if (tokens.length === 0) return [];
  const [{ text }, ...rest] = tokens;
  const [, digits, letter, more] = NUMBER.exec(text) ?? [];
  const number = digits ? Number(digits) : CARDINALS.get(text);
  if (number === undefined) return [];
  const whole = { number, suffix: letter ?? (more === '.5' ? '1/2' : more) ?? '', rest };
  if (DIRECTIONS.has(letter)) {
    return [whole, { number, suffix: '', rest: [{ text: letter, afterBreak: false }, ...rest] }];
  }
  if (whole.suffix || rest.length < 2) return [whole];
  const next = rest[0].text;
  const parted = { number, suffix: next, rest: rest.slice(1) };
  if (isFraction(next)) return [parted, whole];
  // Reading the E of "208 E Main St" as a suffix would let it match W Main St.
  if (!/^([A-Z]|REAR)$/.test(next) || DIRECTIONS.has(next) || PLAIN_TYPES.has(rest[1].text)) return [whole];
  return findRoute(textsOf(rest.slice(0, 3)))?.start === 0 ? [whole] : [whole, parted];
}

/** Equal for `208A`, `208-A` and `208 a`. */
export function suffixKey(suffix: string): string {
  return suffix && suffix.toUpperCase().replace('½', '1/2').replace(/[\s-]/g, '');
}

/** "208A", "208 1/2", "120-55". */
export function formatNumber(number: number, suffix: string): string {
  return `${number}${/^([A-Za-z]?|-.*)$/.test(suffix) ? '' : ' '}${suffix}`;
}

/** Whether a house number can stand here, which it cannot in "Apt 4", "Rt 30" or "Box 12". */
export function canStartAddress(tokens: readonly Token[], at: number): boolean {
  if (houseNumbers(tokens.slice(at, at + 1)).length === 0) return false;
  if (at === 0 || tokens[at].afterBreak) return true;
  const before = tokens[at - 1].text;
  if (
    unitLength(tokens, at - 2 < 0 ? tokens.length : at - 2) === 2 &&
    (isOrdinal(tokens[at - 2].text) || before !== '#')
  )
    return true;
  return !UNIT_WORDS.has(before) && before !== 'BOX' && !findRoute([before, tokens[at].text]);
}
