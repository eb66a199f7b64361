import type { LonLat } from '../../geo/types';
import type { AddressIndex } from '../address-index';
import { parseStreet } from '../names/street';
import { addressStarts, houseNumbers, type HouseNumber } from '../text/house-number';
import { parseAddress } from '../text/parse';
import { unitLength } from '../text/tail';
import { joined, tokenize, type Token } from '../tokens';
import { findHouses, type House, type HouseQuestion } from './houses';
import { streetReadings } from './readings';
import { plannedNumbers } from './typed-prefix';

export interface HouseSearch {
  houses: House[];
  assumed: string[];
  /** The reading that found them, with the number as the house has it, or the likeliest when none did. */
  question: HouseQuestion & { street: string };
}

/** Each number that the text may start with, and the words before it. */
function* numbersIn(index: AddressIndex, tokens: readonly Token[]): Generator<[HouseNumber, lead: string]> {
  const planned = plannedNumbers(index, tokens).filter(({ rest }) => streetReadings(index, rest).length > 0);
  for (const number of planned) yield [number, ''];
  // "S 2500" must not be found at N2500 by ignoring its S.
  if (planned.length > 0 && houseNumbers(tokens).length === 0) return;
  // A later number starts an address only after a comma, or "9000 5 Mile Rd" would be found at 5 Mile Rd.
  for (const at of addressStarts(tokens).filter((start, i) => i === 0 || tokens[start].afterBreak)) {
    const lead = at > unitLength(tokens, 0) ? joined(tokens.slice(0, at)) : '';
    for (const number of houseNumbers(tokens.slice(at))) yield [number, number.isBlock && lead === 'THE' ? '' : lead];
  }
}

/** Looks for a number and street in the text. Null when it has no house number. */
export function searchHouses(index: AddressIndex, text: string, near: LonLat | null): HouseSearch | null {
  let likeliest: HouseSearch['question'] | undefined;
  for (const [{ rest, ...typed }, lead] of numbersIn(index, tokenize(text))) {
    // Once the words name a street in full, a shorter street is not tried just because it has the number.
    for (const reading of streetReadings(index, rest).filter(({ places }, i) => i === 0 || places.length > 0)) {
      const question = { ...reading, ...typed, near };
      likeliest ??= question;
      const [houses, assumed] = findHouses(index, question);
      if (houses.length === 0) continue;
      const { prefix, number, suffix } = houses.length === 1 ? houses[0] : typed;
      const ignored = lead ? [`"${lead}" is ignored.`] : [];
      return { houses, assumed: [...ignored, ...assumed], question: { ...question, prefix, number, suffix } };
    }
  }
  const parsed = parseAddress(text);
  const question = likeliest ?? (parsed && { ...parsed, name: parseStreet(parsed.street), near });
  return question && { houses: [], assumed: [], question };
}
