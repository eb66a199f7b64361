import type { AddressIndex } from '../address-index';
import { parseStreet, type StreetName } from '../names/street';
import { DIRECTIONS, MODIFIERS, STREET_TYPES } from '../names/vocabulary';
import { streetLength } from '../text/street-end';
import { parseTail, type Tail } from '../text/tail';
import { joined, type Token } from '../tokens';

/** One way to part some words into a street that the county has, and what follows it. */
export interface Reading extends Tail {
  street: string;
  name: StreetName;
}

export function knowsCommunity(index: AddressIndex, community: string): boolean {
  return Object.values(index.layers).some((layer) => layer.knowsCommunity(community));
}

const isStreetWord = (word: string): boolean => STREET_TYPES.has(word) || DIRECTIONS.has(word) || MODIFIERS.has(word);

/**
 * Tries every place where the street could end against the county's own names, the likeliest first. Words are never
 * dropped from a street to make it fit: "Oak Hill Rd" is not Oak St in a town called Hill Rd.
 */
export function streetReadings(index: AddressIndex, tokens: readonly Token[]): Reading[] {
  const layers = Object.values(index.layers);
  const isPlace = (name: string): boolean => knowsCommunity(index, name);
  const guess = streetLength(tokens);
  const firstBreak = tokens.findIndex((token, at) => at >= guess && token.afterBreak);
  const ranked: [rank: number, Reading][] = [];
  for (let length = firstBreak < 0 ? tokens.length : firstBreak; length > 0; length--) {
    const street = joined(tokens.slice(0, length));
    const name = parseStreet(street);
    if (!layers.some((layer) => layer.fitting(name).length > 0)) continue;
    const rest = tokens.slice(length);
    const tail = parseTail(rest, isPlace);
    const isKnown = tail.places.every(isPlace);
    const startsTown = tail.places.length > 0 && isKnown && joined(rest).startsWith(tail.places[0]);
    const isOnlyState = tail.places.length === 0 && tail.state === rest[0]?.text && /^..$/.test(tail.state);
    // "Main St Spur" is a street that the county lacks, and not Main St in the town of Spur.
    const runsOn =
      rest.length > 0 && !rest[0].afterBreak && tail.places[0] === rest[0].text && isStreetWord(rest[0].text);
    const isExact = layers.some((layer) => layer.streets.has(name.key));
    const stands =
      length < guess
        ? startsTown || (isOnlyState && !isStreetWord(tail.state))
        : isKnown || (!runsOn && (length === guess || isExact));
    if (stands) ranked.push([2 * Number(!isKnown) + Number(!isExact), { street, name, ...tail }]);
  }
  return ranked.sort(([a], [b]) => a - b).map(([, reading]) => reading);
}
