import { perObject, perText } from '../../cache/remember';
import { centreOf } from '../../geo/area';
import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { prefixKey } from '../../plan/house-numbers';
import { looseKey } from '../../plan/ids';
import { positionOf } from '../../plan/position';
import type { SpecialBox } from '../../plan/types';
import type { AddressIndex } from '../address-index';
import { communityFits, communityKey } from '../names/community';
import { compact, streetFits } from '../names/street';
import { fullWord } from '../names/vocabulary';
import { isShortFor } from '../number-prefixes';
import { addressStarts, houseNumbers, suffixKey, type WrittenNumber } from '../text/house-number';
import { parseTail } from '../text/tail';
import { textsOf, tokenize, wordsOf } from '../tokens';
import type { AddressMatch, Place } from '../types';
import { placeAt } from './coordinates';
import { placeOfHouse, type House, type HouseQuestion } from './houses';
import { communitiesAmong, narrow, queryOf, type Candidate, type Where } from './narrow';
import { asBlockAndHouse, numbersMeant } from './numberings';
import { found, newPlace, withCommunity } from './outcome';
import { knowsCommunity } from './readings';
import { hitsOf } from './sites';
import { searchHouses, type HouseSearch } from './street-address';

interface Special extends Candidate, SpecialAddress {
  row: number;
}

const keyOfWords = (words: string[]): string => compact(words.filter((word) => word !== 'THE').map(fullWord));
const nameKey = perText((name) => keyOfWords(wordsOf(name)));

const ownPosition = (row: SpecialBox): LonLat | null =>
  positionOf(row.lon, row.lat) ?? (row.area && centreOf(row.area));

const labelOf = (row: SpecialBox): string => row.name || `Box ${row.box}`;

interface SpecialAddress {
  /** How its address reads, if it has a house number. */
  address: HouseSearch['question'] | null;
  /** Null unless that is one house. */
  house: House | null;
}

/** Matching every special box's address takes seconds in a state, so each is matched only when it is asked about. */
export const specialAddresses = perObject((index: AddressIndex) =>
  perObject((row: SpecialBox): SpecialAddress => {
    const search = row.address
      ? searchHouses(index, withCommunity(row.address, row.community), ownPosition(row))
      : null;
    return { address: search?.question ?? null, house: search?.houses.length === 1 ? search.houses[0] : null };
  }),
);

function findSpecial(index: AddressIndex, row: number): Special {
  const special = index.tables['special-boxes'][row];
  const { address, house } = specialAddresses(index)(special);
  return {
    label: labelOf(special),
    position: house?.position ?? ownPosition(special),
    communities: communitiesAmong([special.community, ...(house?.communities ?? [])]),
    zips: house?.zips ?? [],
    row,
    address,
    house,
  };
}

const knownSpecials = perObject<AddressIndex, Special[]>(() => []);

const specialsIn = (index: AddressIndex, rows: readonly number[] = []): Special[] =>
  rows.map((row) => (knownSpecials(index)[row] ??= findSpecial(index, row)));

const rowsOf = perObject((table: readonly SpecialBox[]) => ({
  byName: groupBy(table.keys(), (row) => nameKey(labelOf(table[row]))),
  byId: groupBy(table.keys(), (row) => looseKey(table[row].box)),
  /** Every number that a row's address can be read to start with. */
  numbers: table.map(({ address, community }) => {
    const tokens = tokenize(address && withCommunity(address, community));
    const read = addressStarts(tokens).flatMap((at) => houseNumbers(tokens.slice(at)).flatMap(numbersMeant));
    // A prefix that only the plan knows may hide the number.
    return [...read, ...(/^\D/.test(address) ? (address.match(/\d+/g) ?? []).map(Number) : [])];
  }),
}));

function specialsNumbered(index: AddressIndex, number: number): Special[] {
  const rows = rowsOf(index.tables['special-boxes']).numbers.flatMap((own, row) => (own.includes(number) ? row : []));
  return specialsIn(index, rows).filter(({ address }) => address?.number === number && !address.isBlock);
}

const specialsNamed = (index: AddressIndex, key: string): Special[] =>
  specialsIn(index, rowsOf(index.tables['special-boxes']).byName.get(key));

const isSamePrefix = (a: string, b: string): boolean =>
  prefixKey(a) === prefixKey(b) || isShortFor(a, b) || isShortFor(b, a);

/** 208A is at 208, but 107-05 is not at 107-20. */
function isSameHouse(a: WrittenNumber, b: WrittenNumber): boolean {
  const isByBlock = [a, b].some((one) => asBlockAndHouse(one)?.isSure);
  return isSamePrefix(a.prefix, b.prefix) && (!isByBlock || asBlockAndHouse(a)?.number === asBlockAndHouse(b)?.number);
}

/** The special box that has this house's address. One at 208 takes in 208A, unless that has a point of its own. */
export function specialBoxAt(index: AddressIndex, { prefix, number, suffix, site, ownSuffix }: House): number | null {
  const here = specialsNumbered(index, number).filter(
    ({ house }) =>
      house &&
      isSamePrefix(house.prefix, prefix) &&
      hitsOf(site).some((hit) => hit.source === house.best.source && hit.row === house.best.row),
  );
  const withSuffix = (text: string): Special | undefined =>
    here.find(({ address }) => suffixKey(address?.suffix ?? '') === suffixKey(text));
  return (withSuffix(suffix) ?? withSuffix(ownSuffix))?.row ?? null;
}

function placeOfSpecial(index: AddressIndex, special: Special): Place {
  const { label, position, house, row, communities } = special;
  const beside = house?.position ? placeOfHouse(index, house) : position && placeAt(index, position);
  return newPlace({
    ...beside,
    label,
    query: queryOf(index, special, specialsNamed(index, nameKey(label))),
    method: 'special-box',
    position,
    community: communities[0] ?? beside?.community ?? '',
    specialBox: row,
  });
}

export const specialBoxPlace = (index: AddressIndex, row: number): Place =>
  placeOfSpecial(index, specialsIn(index, [row])[0]);

function matchAmong(index: AddressIndex, specials: Special[], where: Where): AddressMatch | null {
  const [kept, assumed] = narrow(index, specials, where);
  // A site may be listed once for each of its entrances.
  const { 'special-boxes': rows } = index.tables;
  const isRepeat = (a: Special, b: Special): boolean =>
    rows[a.row].box === rows[b.row].box && (!a.position || !b.position || milesBetween(a.position, b.position) < 0.1);
  const distinct = kept.filter((one, i) => !kept.slice(0, i).some((earlier) => isRepeat(earlier, one)));
  const places = distinct.map((one) => placeOfSpecial(index, one));
  return places.length > 0 ? found(places, assumed) : null;
}

/** By its number, with or without "Box", or by its name, with or without a community. */
export function matchSpecialBox(index: AddressIndex, text: string, near: LonLat | null): AddressMatch | null {
  const { byId } = rowsOf(index.tables['special-boxes']);
  const numbered = byId.get(looseKey(text)) ?? byId.get(looseKey(text).replace(/^BOX ?#? ?/, ''));
  if (numbered) return matchAmong(index, specialsIn(index, numbered), { places: [], zip: '', near });
  const tokens = byId.size > 0 ? tokenize(text) : [];
  for (let length = tokens.length; length > 0; length--) {
    const named = specialsNamed(index, keyOfWords(textsOf(tokens.slice(0, length))));
    if (named.length === 0) continue;
    const isOwn = (place: string): boolean => named.some((one) => communityFits(one.communities[0] ?? '', place));
    const isPlace = (place: string): boolean => knowsCommunity(index, place) || isOwn(place);
    const tail = parseTail(tokens.slice(length), isPlace);
    // A school named Lincoln must not take "Lincoln Ct", which reads as Lincoln in Connecticut.
    const isSetOff = length === tokens.length || tokens[length].afterBreak || tail.places.length > 0;
    if (isSetOff && tail.places.every(isPlace)) return matchAmong(index, named, { ...tail, near });
  }
  return null;
}

/** A special box whose address no other table knows is still found by it. */
export function matchUnmappedSpecialBox(index: AddressIndex, question: HouseQuestion): AddressMatch | null {
  if (question.isBlock) return null;
  const isInPlace = ({ communities }: Special): boolean =>
    communities.length === 0 ||
    question.places.every((place) => communityKey(place) === '' || communityFits(place, communities[0]));
  const specials = specialsNumbered(index, question.number).filter(
    (one) =>
      !one.house &&
      one.address &&
      isSameHouse(question, one.address) &&
      streetFits(question.name, one.address.name) &&
      isInPlace(one),
  );
  return matchAmong(index, specials, { ...question, places: [] });
}
