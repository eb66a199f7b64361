import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { AddressIndex } from '../address-index';
import { least } from '../../plan/group';
import { communityFits, communityKey, parseCommunity } from '../names/community';
import { formatCoordinates } from '../text/coordinates';
import type { Tail } from '../text/tail';
import { withCommunity } from './outcome';
import { knowsCommunity } from './readings';

/** A place that the street or streets alone can mean. */
export interface Candidate {
  label: string;
  position: LonLat | null;
  /** Every name that the tables give to its community, the one to show first. */
  communities: string[];
  zips: string[];
}

/** What the user said of where it is. */
export interface Where extends Pick<Tail, 'places' | 'zip'> {
  near: LonLat | null;
}

function inCommunity<C extends Candidate>(index: AddressIndex, all: C[], typed: string): C[] {
  const exact = all.filter((one) => one.communities.some((name) => communityKey(name) === communityKey(typed)));
  if (exact.length > 0) return exact;
  // Where the data has both Alder Twp and a bare Alder, whoever says Alder Twp does not mean the other.
  const isOwnPlace =
    parseCommunity(typed).kind !== '' && Object.values(index.layers).some((layer) => layer.usesCommunity(typed));
  return isOwnPlace ? [] : all.filter((one) => one.communities.some((name) => communityFits(name, typed)));
}

/** Keeps the candidates in the community, in the ZIP code and nearest to the spot that were given. */
export function narrow<C extends Candidate>(index: AddressIndex, all: C[], where: Where): [C[], assumed: string[]] {
  const assumed: string[] = [];
  let kept = all;
  for (const typed of where.places) {
    if (!knowsCommunity(index, typed)) {
      assumed.push(`"${typed}" is no community in the data, and is ignored.`);
      continue;
    }
    const inside = inCommunity(index, kept, typed);
    if (inside.length === 0) assumed.push(`The data gives no community here, so ${typed} is assumed.`);
    kept = inside.length > 0 ? inside : kept.filter((one) => one.communities.length === 0);
  }
  if (where.zip) {
    const possible = kept.filter((one) => one.zips.length === 0 || one.zips.includes(where.zip));
    if (possible.length > 0) kept = possible;
    else assumed.push(`The data does not put this in ZIP ${where.zip}, which is ignored.`);
  }
  const { near } = where;
  if (near && kept.length > 1)
    kept = [least(kept, ({ position }) => (position ? milesBetween(position, near) : Infinity))];
  return [kept, assumed];
}

/** The shortest text that picks this candidate from among the others. */
export function queryOf(index: AddressIndex, one: Candidate, all: Candidate[]): string {
  const places = one.communities.slice(0, 1);
  const namesakes = all.filter((other) => other.label === one.label);
  const picks = (zip: string): boolean => narrow(index, namesakes, { places, zip, near: null })[0].length <= 1;
  const text = withCommunity(one.label, places[0] ?? '');
  if (picks('')) return text;
  if (one.zips.length > 0 && picks(one.zips[0])) return `${text}, ${one.zips[0]}`;
  return one.position ? `${text} near ${formatCoordinates(one.position)}` : text;
}

/** The distinct communities among these, without blanks and words such as "Unincorporated". */
export function communitiesAmong(names: readonly string[]): string[] {
  const keys = names.map(communityKey);
  return names.filter((_, i) => keys[i] !== '' && keys.indexOf(keys[i]) === i);
}

export const zipsAmong = (zips: readonly string[]): string[] => [
  ...new Set(zips.filter(Boolean).map((zip) => zip.slice(0, 5))),
];
