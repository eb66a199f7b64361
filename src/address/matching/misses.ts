import { listed } from '../../plan/words';
import type { AddressIndex } from '../address-index';
import { least } from '../../plan/group';
import { parseStreet, type StreetName } from '../names/street';
import { guideRange, rangeEnds, roadRanges, type NumberRange } from '../ranges';
import type { AddressMatch } from '../types';
import { findHouses, type HouseQuestion } from './houses';
import { lookalikes } from './lookalikes';
import { queryOf } from './narrow';
import { notFound } from './outcome';

export const MOST_SUGGESTIONS = 5;

function rangesOn({ layers, tables }: AddressIndex, name: StreetName): NumberRange[] {
  const rowsIn = (source: keyof typeof layers): number[] =>
    layers[source].closest(name).flatMap((street) => street.rows);
  return [
    ...rowsIn('point').map((row): NumberRange => {
      const { number } = tables.addresses[row];
      return { from: number, to: number, parity: 'B' };
    }),
    ...rowsIn('range').flatMap((row) => roadRanges(tables.roads[row])),
    ...rowsIn('guide').map((row) => guideRange(tables.guide[row])),
  ];
}

/** The first and last number of each range on a street, ascending. */
function numbersOn(index: AddressIndex, name: StreetName): number[] {
  return rangesOn(index, name)
    .flatMap((range) => rangeEnds(range) ?? [])
    .sort((a, b) => a - b);
}

const ANYWHERE = { places: [], zip: '', near: null };

function queriesFor(index: AddressIndex, questions: HouseQuestion[]): string[] {
  const queries = new Set<string>();
  for (const question of questions) {
    if (queries.size >= MOST_SUGGESTIONS) break;
    const houses = findHouses(index, question)[0].slice(0, MOST_SUGGESTIONS - queries.size);
    for (const house of houses) queries.add(queryOf(index, house, house.rivals));
  }
  return [...queries];
}

/** Why an address was not found, with addresses like it that would be. */
export function missedHouse(index: AddressIndex, question: HouseQuestion, typedStreet: string): AddressMatch {
  const { name, number, places } = question;
  const anywhere = { ...question, ...ANYWHERE };
  const [elsewhere] = findHouses(index, anywhere);
  if (elsewhere.length > 0) {
    const communities = listed([...new Set(elsewhere.flatMap((house) => house.communities.slice(0, 1)))], 4);
    const reason = `${elsewhere[0].label} is in ${communities}, not in ${listed(places)}.`;
    return notFound(reason, queriesFor(index, [anywhere]));
  }
  const alike = lookalikes(index, name).map((street) => ({ ...anywhere, name: street.name }));
  const [known] = Object.values(index.layers).flatMap((layer) => layer.closest(name));
  if (!known) return notFound(`There is no street named ${typedStreet}.`, queriesFor(index, alike));
  const numbers = numbersOn(index, name);
  if (numbers.length === 0) {
    return notFound(`${known.spelling} has no house numbers in the data. Try a corner.`, queriesFor(index, alike));
  }
  const nearest = least(numbers, (other) => Math.abs(other - number));
  return notFound(
    `${known.spelling} has no number ${number}. Its numbers lie between ${numbers[0]} and ${numbers.at(-1)}.`,
    queriesFor(index, [{ ...anywhere, number: nearest, suffix: '' }, ...alike]),
  );
}

/** The answer to a street's name with no number. Null for any other text. */
export function streetAlone(index: AddressIndex, text: string): AddressMatch | null {
  const name = parseStreet(text);
  const [known] = Object.values(index.layers).flatMap((layer) => layer.closest(name));
  if (!known) return null;
  const examples = numbersOn(index, name)
    .slice(0, 1)
    .map((number) => ({ ...ANYWHERE, name, number, suffix: '', unit: '' }));
  return notFound(`${known.spelling} is a street. Add a house number or a cross street.`, queriesFor(index, examples));
}
