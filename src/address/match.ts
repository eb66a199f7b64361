import type { LonLat } from '../geo/types';
import type { AddressIndex } from './address-index';
import { matchCoordinates } from './matching/coordinates';
import { matchCorner } from './matching/corners';
import { placeOfHouse } from './matching/houses';
import { matchMileMarker } from './matching/mile-markers';
import { missedHouse, streetAlone } from './matching/misses';
import { found, notFound } from './matching/outcome';
import { matchSpecialBox, matchUnmappedSpecialBox, specialBoxAt } from './matching/special-boxes';
import { searchHouses } from './matching/street-address';
import { splitNear } from './text/coordinates';
import { MOST_CHARACTERS } from './tokens';
import type { AddressMatch } from './types';

export { placeAt } from './matching/coordinates';

function matchHouse(index: AddressIndex, text: string, near: LonLat | null): AddressMatch | null {
  const search = searchHouses(index, text, near);
  if (!search) return null;
  const { houses, assumed, question } = search;
  if (houses.length === 0)
    return matchUnmappedSpecialBox(index, question) ?? missedHouse(index, question, question.street);
  const places = houses.map((house) => ({
    ...placeOfHouse(index, house),
    // A school that happens to stand in the middle of a block is not the block.
    specialBox: question.isBlock ? null : specialBoxAt(index, house),
  }));
  return found(places, assumed);
}

/** The forms that text can take. Each gives null for text of another shape. */
const FORMS = [matchCoordinates, matchSpecialBox, matchMileMarker, matchCorner, matchHouse];

/** Finds what was typed, or says why not. It never picks among places that fit equally well. */
export function matchAddress(index: AddressIndex, typed: string): AddressMatch {
  if (typed.length > MOST_CHARACTERS) return notFound(`An address has at most ${MOST_CHARACTERS} characters.`);
  const [text, near] = splitNear(typed.trim());
  if (!text) return notFound('No address was given.');
  let miss: AddressMatch | undefined;
  for (const form of FORMS) {
    const match = form(index, text, near);
    if (match && match.status !== 'not-found') return match;
    miss ??= match ?? undefined;
  }
  // "17 Aly" is shaped like an address, but is a street.
  return (
    streetAlone(index, text) ??
    miss ??
    notFound(`"${text}" is no address, corner, special box, mile marker or pair of coordinates.`)
  );
}
