import { least } from '../../plan/group';
import { findRoute } from '../names/route';
import { PLAIN_TYPES, STREET_TYPES } from '../names/vocabulary';
import { joined, textsOf, tokenize, type Token } from '../tokens';
import { addressStarts, houseNumbers, type HouseNumber } from './house-number';
import { streetLength } from './street-end';
import { parseTail, type Tail } from './tail';

export interface ParsedAddress extends Tail, Omit<HouseNumber, 'rest'> {
  street: string;
}

const INITIALS_GO_ON = /^([A-DF-MO-RT-VX-Z&]|AND|DE)$/;

/** Buildings are called Plaza, Center, Park or Place, but not Street or Road. */
const namesBuilding = (word: string): boolean =>
  PLAIN_TYPES.get(word) === 'PLACE' || (STREET_TYPES.has(word) && !PLAIN_TYPES.has(word));

function readFrom(tokens: readonly Token[], at: number): { address: ParsedAddress; doubt: number }[] {
  const readings = houseNumbers(tokens.slice(at));
  // With no street names to check against, the B of "214 B Oak St" is the house's, unless more initials follow.
  const isParted = ({ suffix, rest }: HouseNumber): boolean => suffix !== '' && !INITIALS_GO_ON.test(rest[0]?.text);
  const { rest, ...number } = readings.find(({ isBlock }) => isBlock) ?? readings.find(isParted) ?? readings[0];
  const length = streetLength(rest);
  const words = textsOf(rest.slice(0, length));
  // A building may have a number of its own: "One Market Plaza 55 Oak St", "Dept 96 0430, 35 Oak St".
  const isBuilding = rest.some(
    ({ text }, i) =>
      i <= length &&
      /^\d+$/.test(text) &&
      (i === 0 ? at > 0 : i > 1 && namesBuilding(words[i - 1]) && !findRoute(textsOf(rest.slice(0, i + 1)))),
  );
  // RM 620 is more often a room than a ranch road.
  const isRoute = findRoute(words) !== null && words[0] !== 'RM';
  const isTyped = isRoute || words.slice(1).some((word) => PLAIN_TYPES.has(word));
  const isSpelt = !/\d/.test(tokens[at].text);
  const address = { ...number, street: joined(rest.slice(0, length)), ...parseTail(rest.slice(length)) };
  return length > 0 ? [{ address, doubt: isTyped ? 2 * Number(isBuilding) : 3 + Number(isBuilding || isSpelt) }] : [];
}

/**
 * Reads a street address by its words alone. Matching tries every place where the street could end against the
 * county's own names; this best guess serves where the street is not among them.
 */
export function parseAddress(text: string): ParsedAddress | null {
  const tokens = tokenize(text);
  const readings = addressStarts(tokens).flatMap((at) => readFrom(tokens, at));
  return readings.length > 0 ? least(readings, ({ doubt }) => doubt).address : null;
}
