import { compareIds } from '../plan/ids';
import type { AddressIndex } from './address-index';
import type { Street } from './layer';
import { matchAddress } from './match';
import { cornerHalves, cornersOf } from './matching/corners';
import { hitsOn, SOURCES } from './matching/hits';
import { findHouses } from './matching/houses';
import { allStreets, lookalikes, numbersOn } from './matching/misses';
import { queryOf } from './matching/narrow';
import { specialBoxPlace } from './matching/special-boxes';
import { begunBy, entryFor } from './names/prefixes';
import { parseStreet, streetKey } from './names/street';
import { junctionsOf } from './network/junctions';
import { perObject } from './remember';
import { houseNumbers } from './text/house-number';
import { joined, MOST_CHARACTERS, tokenize } from './text/tokens';
import type { Place, Suggestion } from './types';

const namesOf = perObject((index: AddressIndex) => ({
  streets: allStreets(index)
    .toSorted((a, b) => compareIds(a.spelling, b.spelling))
    .map((street) => entryFor(street, street.spelling)),
  specials: index.tables['special-boxes'].flatMap(({ name, box }, row) =>
    [name, box, `Box ${box}`].filter(Boolean).map((text) => entryFor(row, text)),
  ),
}));

function ofPlace({ query, label, community, crossStreets, method }: Place): Suggestion {
  const between = method === 'corner' ? '' : crossStreets.slice(0, 2).join(' / ');
  return { query, label, detail: [community, between].filter(Boolean).join(' · '), method };
}

function* houses(index: AddressIndex, text: string): Generator<Suggestion> {
  for (const { number, suffix, rest } of houseNumbers(tokenize(text))) {
    const hasNumber = ({ name }: Street): boolean =>
      SOURCES.some((source) => {
        const street = index.layers[source].streets.get(name.key);
        return street && hitsOn(index, source, street, number).length > 0;
      });
    for (const street of begunBy(namesOf(index).streets, joined(rest))) {
      if (!hasNumber(street)) continue;
      const question = { number, suffix, name: street.name, unit: '', places: [], zip: '', near: null };
      for (const { query, label, communities, best } of findHouses(index, question)[0]) {
        yield { query, label, detail: communities[0] ?? '', method: best.source };
      }
    }
  }
}

function* corners(index: AddressIndex, text: string): Generator<Suggestion> {
  const layer = index.layers.range;
  for (const [first, second] of cornerHalves(text)) {
    const firsts = layer.closest(parseStreet(joined(first)));
    const others = firsts.flatMap(({ rows }) => rows.flatMap((road) => junctionsOf(index, road)));
    const keys = new Set(others.map(({ other }) => streetKey(index.tables.roads[other].name)));
    const crossing = namesOf(index).streets.filter(({ item }) => keys.has(item.name.key));
    for (const street of begunBy(crossing, joined(second))) {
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
  const match = matchAddress(index, text);
  yield* match.places.map(ofPlace);
  for (const row of begunBy(namesOf(index).specials, text)) yield ofPlace(specialBoxPlace(index, row));
  yield* houses(index, text);
  yield* corners(index, text);
  for (const street of begunBy(namesOf(index).streets, text)) yield ofStreet(index, street);
  if (!isEmpty()) return;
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
