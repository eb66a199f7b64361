import { perObject } from '../cache/remember';
import { isHyphenated } from '../plan/house-numbers';
import type { AddressIndex } from './address-index';
import type { Street } from './layer';
import { matchAddress } from './match';
import { matchCoordinates } from './matching/coordinates';
import { cornerHalves, cornersOf, matchCorner } from './matching/corners';
import { findHouses, placeOfHouse } from './matching/houses';
import { allStreets, lookalikes } from './matching/lookalikes';
import { matchMileMarker } from './matching/mile-markers';
import { queryOf } from './matching/narrow';
import { numbersAmong, rangesOn } from './matching/neighbours';
import { numbersMeant } from './matching/numberings';
import { matchSpecialBox, specialBoxPlace } from './matching/special-boxes';
import { searchHouses } from './matching/street-address';
import { plannedNumbers } from './matching/typed-prefix';
import { NameList } from './names/prefixes';
import { parseStreet, streetKey } from './names/street';
import { junctionsOf } from './network/junctions';
import { guideRange, rangeEnds, rangeHolds, roadRanges, type NumberRange } from './ranges';
import { formatNumber, houseNumbers, type HouseNumber } from './text/house-number';
import { joined, MOST_CHARACTERS, tokenize } from './tokens';
import type { Place, Suggestion } from './types';

/** A street with its house numbers at hand, so that every street can be tried at each keystroke. */
interface NumberedStreet extends Street {
  points: number[];
  ranges: NumberRange[];
  /** Infinite when it has no numbers. */
  low: number;
  high: number;
  hasHyphens: boolean;
}

function withNumbers({ layers, tables }: AddressIndex, street: Street): NumberedStreet {
  const namesake = (source: keyof typeof layers): Street | undefined => layers[source].streets.get(street.name.key);
  const rowsIn = (source: keyof typeof layers): number[] => namesake(source)?.rows ?? [];
  const points = rowsIn('point').map((row) => tables.addresses[row].number);
  const ranges = [
    ...rowsIn('range').flatMap((row) => roadRanges(tables.roads[row])),
    ...rowsIn('guide').map((row) => guideRange(tables.guide[row])),
  ];
  const numbers = points.concat(ranges.flatMap((range) => rangeEnds(range) ?? []));
  const low = numbers.reduce((a, b) => Math.min(a, b), Infinity);
  const high = numbers.reduce((a, b) => Math.max(a, b), -Infinity);
  const prefixes = new Set(
    (['point', 'range', 'guide'] as const).flatMap((source) => [...(namesake(source)?.prefixes ?? [])]),
  );
  const { spelling, name, rows } = street;
  return { spelling, name, rows, prefixes, points, ranges, low, high, hasHyphens: [...prefixes].some(isHyphenated) };
}

function holds({ points, ranges, low, high }: NumberedStreet, number: number): boolean {
  if (number < low || number > high) return false;
  return points.includes(number) || ranges.some((range) => rangeHolds(range, number));
}

/** A quick test that passes every street with the number, whatever its prefix. */
function mayHold(street: NumberedStreet, typed: HouseNumber): boolean {
  const { number, suffix, isBlock } = typed;
  if (isBlock) return street.hasHyphens || (number + 99 >= street.low && number - 99 <= street.high);
  if (!street.hasHyphens && !suffix.startsWith('-')) return holds(street, number);
  return numbersMeant(typed).some((meant) => holds(street, meant));
}

const namesOf = perObject((index: AddressIndex) => ({
  streets: new NameList(
    allStreets(index)
      .map((street) => [street.spelling, withNumbers(index, street)] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  ),
  specials: new NameList(
    index.tables['special-boxes'].flatMap(({ name, box }, row) =>
      [name, box, `Box ${box}`].filter(Boolean).map((text) => [text, row] as const),
    ),
  ),
}));

function ofPlace({ query, label, community, crossStreets, method }: Place): Suggestion {
  const between = method === 'corner' ? '' : crossStreets.slice(0, 2).join(' / ');
  return { query, label, detail: [community, between].filter(Boolean).join(' · '), method };
}

function* houses(index: AddressIndex, text: string): Generator<Suggestion> {
  for (const house of searchHouses(index, text, null)?.houses ?? []) yield ofPlace(placeOfHouse(index, house));
  const tokens = tokenize(text);
  for (const typed of [...plannedNumbers(index, tokens), ...houseNumbers(tokens)]) {
    for (const street of namesOf(index).streets.begunBy(joined(typed.rest))) {
      if (!mayHold(street, typed)) continue;
      const question = { ...typed, name: street.name, unit: '', places: [], zip: '', near: null };
      for (const house of findHouses(index, question)[0]) yield ofPlace(placeOfHouse(index, house));
    }
  }
}

/** The streets that meet one of `firsts` and whose names are begun by the text, in order along it. */
function* crossing(index: AddressIndex, firsts: Street[], text: string): Generator<Street> {
  const seen = new Set(firsts);
  for (const road of firsts.flatMap(({ rows }) => rows)) {
    for (const { other } of junctionsOf(index, road)) {
      const street = index.layers.range.streets.get(streetKey(index.tables.roads[other].name));
      if (!street || seen.has(street)) continue;
      seen.add(street);
      yield* new NameList([[street.spelling, street]]).begunBy(text);
    }
  }
}

function* corners(index: AddressIndex, text: string): Generator<Suggestion> {
  for (const [first, second] of cornerHalves(text)) {
    const firsts = index.layers.range.closest(parseStreet(joined(first)));
    for (const street of crossing(index, firsts, joined(second))) {
      const all = cornersOf(index, firsts, [street]);
      for (const corner of all) {
        const { label, communities } = corner;
        yield { query: queryOf(index, corner, all), label, detail: communities[0] ?? '', method: 'corner' };
      }
    }
  }
}

function ofStreet(index: AddressIndex, { spelling, name, prefixes, low, high }: NumberedStreet): Suggestion {
  const numbers = prefixes.size > 0 ? numbersAmong(rangesOn(index, name)).map(formatNumber) : [low, high];
  const detail = low <= high ? `${numbers[0]} to ${numbers.at(-1)}` : 'No house numbers';
  return { query: spelling, label: spelling, detail, method: 'street' };
}

/** The best first. Each is worked out only when the list still has room for it. */
function* everything(index: AddressIndex, text: string, isEmpty: () => boolean): Generator<Suggestion> {
  for (const form of [matchCoordinates, matchSpecialBox, matchMileMarker, matchCorner]) {
    yield* form(index, text, null)?.places.map(ofPlace) ?? [];
  }
  for (const row of namesOf(index).specials.begunBy(text)) yield ofPlace(specialBoxPlace(index, row));
  yield* houses(index, text);
  yield* corners(index, text);
  for (const street of namesOf(index).streets.begunBy(text)) yield ofStreet(index, street);
  if (!isEmpty()) return;
  const match = matchAddress(index, text);
  yield* match.places.map(ofPlace);
  for (const query of match.suggestions) yield* matchAddress(index, query).places.map(ofPlace);
  for (const street of lookalikes(index, parseStreet(text))) yield ofStreet(index, withNumbers(index, street));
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
