import { isHyphenated } from '../../plan/house-numbers';
import { listed } from '../../plan/words';
import type { AddressIndex } from '../address-index';
import { parseStreet } from '../names/street';
import { formatNumber } from '../text/house-number';
import type { AddressMatch } from '../types';
import { findHouses, type HouseQuestion } from './houses';
import { lookalikes } from './lookalikes';
import { queryOf } from './narrow';
import { neighboursOf, numbersAmong, rangesOn } from './neighbours';
import { asBlockAndHouse } from './numberings';
import { notFound } from './outcome';

export const MOST_SUGGESTIONS = 5;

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
  const { name, places, isBlock } = question;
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
  const ranges = rangesOn(index, name);
  const inBlock = ranges.some(({ prefix }) => isHyphenated(prefix)) ? asBlockAndHouse(question) : null;
  const asked = inBlock ?? question;
  const { numbers, nearest, namesakes } = neighboursOf(ranges, asked);
  if (numbers.length === 0) {
    return notFound(`${known.spelling} has no house numbers in the data. Try a corner.`, queriesFor(index, alike));
  }
  const written = formatNumber({ ...asked, suffix: '' });
  const [first, last] = [numbers[0], numbers[numbers.length - 1]].map(formatNumber);
  const gap = nearest.length === 2 ? ` The nearest are ${listed(nearest.map(formatNumber))}.` : '';
  const offered = [...namesakes, ...nearest].map((number) => ({ ...anywhere, ...number, suffix: '', isBlock: false }));
  return notFound(
    `${known.spelling} has no ${isBlock ? `${written} block` : `number ${written}`}. Its numbers lie between ${first} and ${last}.${gap}`,
    queriesFor(index, [...offered, ...alike]),
  );
}

/** The answer to a street's name with no number. Null for any other text. */
export function streetAlone(index: AddressIndex, text: string): AddressMatch | null {
  const name = parseStreet(text);
  const [known] = Object.values(index.layers).flatMap((layer) => layer.closest(name));
  if (!known) return null;
  const examples = numbersAmong(rangesOn(index, name))
    .slice(0, 1)
    .map((number) => ({ ...ANYWHERE, name, ...number, suffix: '', unit: '' }));
  return notFound(`${known.spelling} is a street. Add a house number or a cross street.`, queriesFor(index, examples));
}
