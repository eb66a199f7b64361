import { compareIds } from '../plan/ids';
import type { AddressIndex } from './address-index';
import type { Street } from './layer';
import { matchAddress } from './match';
import { matchCoordinates } from './matching/coordinates';
import { cornerHalves, cornersOf, matchCorner } from './matching/corners';
import { findHouses, placeOfHouse } from './matching/houses';
import { matchMileMarker } from './matching/mile-markers';
import { allStreets, lookalikes, numbersOn } from './matching/misses';
import { queryOf } from './matching/narrow';
import { matchSpecialBox, specialBoxPlace } from './matching/special-boxes';
import { searchHouses } from './matching/street-address';
import { begunBy, entryFor } from './names/prefixes';
import { parseStreet, streetKey } from './names/street';
import { junctionsOf } from './network/junctions';
import { guideRange, rangeHolds, roadRanges, type NumberRange } from './ranges';
import { perObject } from './remember';
import { houseNumbers } from './text/house-number';
import { joined, MOST_CHARACTERS, tokenize } from './text/tokens';
import type { Place, Suggestion } from './types';

/** A street with its house numbers at hand, so that every street can be tried at each keystroke. */
interface NumberedStreet extends Street {
  points: number[];
  ranges: NumberRange[];
}

function withNumbers({ layers, tables }: AddressIndex, street: Street): NumberedStreet {
  const rowsIn = (source: keyof typeof layers): number[] => layers[source].streets.get(street.name.key)?.rows ?? [];
  return {
    ...street,
    points: rowsIn('point').map((row) => tables.addresses[row].number),
    ranges: [
      ...rowsIn('range').flatMap((row) => roadRanges(tables.roads[row])),
      ...rowsIn('guide').map((row) => guideRange(tables.guide[row])),
    ],
  };
}

const namesOf = perObject((index: AddressIndex) => ({
  streets: allStreets(index)
    .toSorted((a, b) => compareIds(a.spelling, b.spelling))
    .map((street) => entryFor(withNumbers(index, street), street.spelling)),
  specials: index.tables['special-boxes'].flatMap(({ name, box }, row) =>
    [name, box, `Box ${box}`].filter(Boolean).map((text) => entryFor(row, text)),
  ),
}));

function ofPlace({ query, label, community, crossStreets, method }: Place): Suggestion {
  const between = method === 'corner' ? '' : crossStreets.slice(0, 2).join(' / ');
  return { query, label, detail: [community, between].filter(Boolean).join(' · '), method };
}

function* houses(index: AddressIndex, text: string): Generator<Suggestion> {
  for (const house of searchHouses(index, text, null)?.houses ?? []) yield ofPlace(placeOfHouse(index, house));
  for (const { number, suffix, rest } of houseNumbers(tokenize(text))) {
    for (const { name, points, ranges } of begunBy(namesOf(index).streets, joined(rest))) {
      if (!points.includes(number) && !ranges.some((range) => rangeHolds(range, number))) continue;
      const question = { number, suffix, name, unit: '', places: [], zip: '', near: null };
      for (const house of findHouses(index, question)[0]) yield ofPlace(placeOfHouse(index, house));
    }
  }
}

/** Those of `wanted` that may meet one of `firsts`, found from whichever has fewer roads to look along. */
function* mayCross(index: AddressIndex, firsts: Street[], wanted: Street[]): Generator<Street> {
  const roads = firsts.flatMap(({ rows }) => rows);
  if (wanted.reduce((sum, { rows }) => sum + rows.length, 0) < roads.length) return yield* wanted;
  const unseen = new Map(wanted.map((street) => [street.name.key, street]));
  for (const road of roads) {
    for (const { other } of junctionsOf(index, road)) {
      const street = unseen.get(streetKey(index.tables.roads[other].name));
      if (street && unseen.delete(street.name.key)) yield street;
    }
  }
}

function* corners(index: AddressIndex, text: string): Generator<Suggestion> {
  const layer = index.layers.range;
  for (const [first, second] of cornerHalves(text)) {
    const firsts = layer.closest(parseStreet(joined(first)));
    if (firsts.length === 0) continue;
    const wanted = begunBy(namesOf(index).streets, joined(second)).flatMap(
      ({ name }) => layer.streets.get(name.key) ?? [],
    );
    for (const street of mayCross(
      index,
      firsts,
      wanted.filter((one) => !firsts.includes(one)),
    )) {
      const all = cornersOf(index, firsts, [street]);
      for (const corner of all) {
        const { label, communities } = corner;
        yield { query: queryOf(index, corner, all), label, detail: communities[0] ?? '', method: 'corner' };
      }
    }
  }
}

function ofStreet(index: AddressIndex, { spelling, name }: Street): Suggestion {
  const numbers = numbersOn(index, name);
  const detail = numbers.length > 0 ? `${numbers[0]} to ${numbers.at(-1)}` : 'No house numbers';
  return { query: spelling, label: spelling, detail, method: 'street' };
}

/** The best first. Each is worked out only when the list still has room for it. */
function* everything(index: AddressIndex, text: string, isEmpty: () => boolean): Generator<Suggestion> {
  for (const form of [matchCoordinates, matchSpecialBox, matchMileMarker, matchCorner]) {
    yield* form(index, text, null)?.places.map(ofPlace) ?? [];
  }
  for (const row of begunBy(namesOf(index).specials, text)) yield ofPlace(specialBoxPlace(index, row));
  yield* houses(index, text);
  yield* corners(index, text);
  for (const street of begunBy(namesOf(index).streets, text)) yield ofStreet(index, street);
  if (!isEmpty()) return;
  const match = matchAddress(index, text);
  yield* match.places.map(ofPlace);
  for (const query of match.suggestions) yield* matchAddress(index, query).places.map(ofPlace);
  for (const street of lookalikes(index, parseStreet(text))) yield ofStreet(index, street);
}

/** What the text typed so far may become. Every suggestion but a bare street matches one place. */
export function suggestAddresses(index: AddressIndex, text: string, most: number): Suggestion[] {
  if (most <= 0 || text.length > MOST_CHARACTERS || tokenize(text).length === 0) return [];
  const byQuery = new Map<string, Suggestion>();
  for (const suggestion of everything(index, text, () => byQuery.size === 0)) {
    if (!byQuery.has(suggestion.query)) byQuery.set(suggestion.query, suggestion);
    if (byQuery.size >= most) break;
  }
  return [...byQuery.values()];
}
