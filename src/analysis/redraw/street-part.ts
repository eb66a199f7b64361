import { stretchesAnywhere } from '../../address/guide/stretches';
import { communityFits, communityKey } from '../../address/names/community';
import { streetKey } from '../../address/names/street';
import { rangeEnds, rangeWords, roadRanges, type NumberRange } from '../../address/ranges';
import { addressIndexOf } from '../../county/address-index';
import { networkOf } from '../../county/network';
import type { Side } from '../../geo/line';
import type { Line, LonLat } from '../../geo/types';
import { InputError } from '../../plan/errors';
import { newRow } from '../../plan/schema';
import type { AddressPoint, Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { isLimitedAccess } from '../../routing/types';
import type { AddressRange, AskedRange, RoadSide } from './gesture';
import { pointsOfRow } from './guide/row-boxes';

/** A length of one side of a road. */
export interface Frontage extends RoadSide {
  line: Line;
  /** Null on a side with no house numbers. */
  numbers: NumberRange | null;
}

export interface StreetPart {
  /** "101 to 199 odd Main St". */
  name: string;
  frontages: Frontage[];
  points: AddressPoint[];
}

/** An address point this far from the numbers' road is on another street of that name. */
const OWN_STREET_MILES = 0.25;
const CLICK_MILES = 0.25;
const HIGHEST_NUMBER = 9_999_999;

/** The side of the road that a click is beside, with its numbers if it has any. */
export function sideAt(plan: Plan, position: LonLat): (RoadSide & { range: AddressRange | null }) | null {
  const hit = networkOf(plan).index.nearest(position, (road) => !isLimitedAccess(plan.roads[road]), CLICK_MILES);
  return hit && { road: hit.index, side: hit.side, range: rangeOn(plan, hit.index, hit.side) };
}

function rangeOn(plan: Plan, road: number, side: Side): AddressRange | null {
  const range = roadRanges(plan.roads[road]).find((one) => one.side === side);
  const ends = range && rangeEnds(range);
  if (!range || !ends) return null;
  return {
    street: plan.roads[road].name,
    community: range.community,
    low: ends[0],
    high: ends[1],
    parity: range.parity,
  };
}

const nameOf = ({ low, high, parity, street }: AddressRange): string =>
  `${rangeWords({ from: low, to: high, parity })} ${street}`;

function partOf(plan: Plan, range: AddressRange, frontages: Frontage[]): StreetPart {
  const { index } = networkOf(plan);
  const roads = new Set(frontages.map(({ road }) => road));
  // Address points may name a postal town where the roads name a township, so nearness decides.
  const points = pointsOfRow(plan, newRow('guide', { ...range, community: '' })).filter(({ lon, lat }) =>
    index.nearest([lon, lat], (road) => roads.has(road), OWN_STREET_MILES),
  );
  return { name: nameOf(range), frontages, points };
}

function sidePart(plan: Plan, { road, side }: RoadSide): StreetPart {
  const row = plan.roads[road];
  if (!row) throw new InputError('That road is no longer in the plan. Click beside it again.');
  const range = rangeOn(plan, road, side);
  const numbers = range && { from: range.low, to: range.high, parity: range.parity };
  const frontages = [{ road, side, line: row.line, numbers }];
  return range
    ? partOf(plan, range, frontages)
    : { name: `one side of ${row.name || 'an unnamed road'}`, frontages, points: [] };
}

function rangePart(plan: Plan, asked: AskedRange): StreetPart {
  const ends = [asked.low ?? 0, asked.high ?? HIGHEST_NUMBER];
  if (!ends.every((number) => Number.isSafeInteger(number) && number >= 0)) {
    throw new InputError('Give the lowest and the highest house number to move, as whole numbers.');
  }
  const range = { ...asked, low: Math.min(...ends), high: Math.max(...ends) };
  const everywhere = stretchesAnywhere(addressIndexOf(plan), newRow('guide', range));
  const exact = everywhere.filter((one) => communityKey(one.range.community) === communityKey(range.community));
  const stretches =
    range.community && exact.length > 0
      ? exact
      : everywhere.filter((one) => !range.community || communityFits(range.community, one.range.community));
  const isOpen = asked.low === null || asked.high === null;
  const what = isOpen ? range.street : nameOf(range);
  if (stretches.length === 0) {
    const where = range.community && ` in ${range.community}`;
    throw new InputError(
      `No road has ${isOpen ? 'such numbers on ' : ''}${what}${where}. Check the name and numbers, or click beside the street.`,
    );
  }
  const communities = new Map(stretches.map(({ range: { community } }) => [communityKey(community), community]));
  const streets = new Set(stretches.map(({ road }) => streetKey(plan.roads[road].name)));
  if (communities.size > 1 && !communities.has('')) {
    throw new InputError(`${what} is ambiguous: it is in ${listed([...communities.values()], 6)}. Give the community.`);
  }
  if (streets.size > 1 && !addressIndexOf(plan).layers.range.streets.has(streetKey(range.street))) {
    const names = new Set(stretches.map(({ road }) => plan.roads[road].name));
    throw new InputError(`${what} is ambiguous: it could be on ${listed([...names], 6, 'or')}. Give the whole name.`);
  }
  const [low, high] = [Math.min(...stretches.map((one) => one.low)), Math.max(...stretches.map((one) => one.high))];
  return partOf(
    plan,
    { ...range, ...(asked.low === null && { low }), ...(asked.high === null && { high }) },
    stretches.map(({ road, side, line, low, high, parity }) => ({
      road,
      side,
      line,
      numbers: { from: low, to: high, parity },
    })),
  );
}

/** Where one side of a road, or a range of addresses, lies. */
export function streetPart(plan: Plan, part: RoadSide | AskedRange): StreetPart {
  return 'road' in part ? sidePart(plan, part) : rangePart(plan, part);
}
