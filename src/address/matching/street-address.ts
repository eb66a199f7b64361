import type { LonLat } from '../../geo/types';
import type { AddressIndex } from '../address-index';
import { parseStreet } from '../names/street';
import { addressStarts, houseNumbers } from '../text/house-number';
import { parseAddress } from '../text/parse';
import { unitLength } from '../text/tail';
import { joined, tokenize } from '../tokens';
import { findHouses, type House, type HouseQuestion } from './houses';
import { streetReadings } from './readings';

export interface HouseSearch {
  houses: House[];
  assumed: string[];
  /** The reading that found them, or the likeliest when none did. */
  question: HouseQuestion & { street: string };
}

/** Looks for a number and street in the text. Null when it has no house number. */
export function searchHouses(index: AddressIndex, text: string, near: LonLat | null): HouseSearch | null {
  const tokens = tokenize(text);
  const starts = addressStarts(tokens);
  let likeliest: HouseSearch['question'] | undefined;
  // A later number starts an address only after a comma, or "9000 5 Mile Rd" would be found at 5 Mile Rd.
  for (const at of starts.filter((start, i) => i === 0 || tokens[start].afterBreak)) {
    for (const { prefix, number, suffix, rest } of houseNumbers(tokens.slice(at))) {
      const readings = streetReadings(index, rest);
      // Once the words name a street in full, a shorter street is not tried just because it has the number.
      for (const reading of readings.filter(({ places }, i) => i === 0 || places.length > 0)) {
        const question = { ...reading, number, suffix, near };
        likeliest ??= question;
        const [houses, assumed] = findHouses(index, question);
        if (houses.length === 0) continue;
        const lead = at > unitLength(tokens, 0) ? joined(tokens.slice(0, at)) : '';
        const ignored = [lead, prefix].filter(Boolean).map((words) => `"${words}" is ignored.`);
        return { houses, assumed: [...ignored, ...assumed], question };
      }
    }
  }
  const parsed = parseAddress(text);
  const question = likeliest ?? (parsed && { ...parsed, name: parseStreet(parsed.street), near });
  return question && { houses: [], assumed: [], question };
}
