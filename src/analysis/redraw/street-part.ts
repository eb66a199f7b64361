import { numbersOf, stretchesAnywhere, type Stretch } from '../../address/guide/stretches';
import { communityFits, communityKey } from '../../address/names/community';
import { streetKey } from '../../address/names/street';
import { guideRange, rangeEnds, roadRanges, sharedRange, type NumberRange } from '../../address/ranges';
import { addressIndexOf } from '../../county/address-index';
import { networkOf } from '../../county/network';
import type { Side } from '../../geo/line';
import type { Line, LonLat } from '../../geo/types';
import { InputError } from '../../plan/errors';
import { groupBy } from '../../plan/group';
import { compareNumbers, isLettered, prefixKey, writtenNumber } from '../../plan/house-numbers';
import { newRow } from '../../plan/schema';
import type { AddressPoint, GuideRow, Parity, Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { isLimitedAccess } from '../../routing/types';
import { askedEnds, askedNumbers } from './asked-numbers';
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

/** The side of the road that a click is beside, with its numbers if it has any. */
export function sideAt(plan: Plan, position: LonLat): (RoadSide & { range: AddressRange | null }) | null {
  const hit = networkOf(plan).index.nearest(position, (road) => !isLimitedAccess(plan.roads[road]), CLICK_MILES);
  return hit && { road: hit.index, side: hit.side, range: rangeOn(plan, hit.index, hit.side) };
}

function numbersOn(plan: Plan, road: number, side: Side): NumberRange | null {
  const range = roadRanges(plan.roads[road]).find((one) => one.side === side);
  const ends = range && rangeEnds(range);
  return range && ends ? { prefix: range.prefix, from: ends[0], to: ends[1], parity: range.parity } : null;
}

function rangeOn(plan: Plan, road: number, side: Side): AddressRange | null {
  const numbers = numbersOn(plan, road, side);
  if (!numbers) return null;
  const { prefix, from, to, parity } = numbers;
  const [low, high] = [from, to].map((end) => (prefix ? writtenNumber(prefix, end) : end));
  return { street: plan.roads[road].name, community: plan.roads[road][`${side}_community`], low, high, parity };
}

const PARITY_WORDS: Record<Parity, string> = { O: ' odd', E: ' even', B: '' };

const nameOf = ({ low, high, parity, street }: AddressRange): string =>
  `${low === high ? low : `${low} to ${high}${PARITY_WORDS[parity]}`} ${street}`;

const rowOf = (street: string, { prefix = '', from, to, parity }: NumberRange): GuideRow =>
  newRow('guide', { street, prefix, low: from, high: to, parity });

function pointsBeside(plan: Plan, rows: GuideRow[], frontages: Frontage[]): AddressPoint[] {
  const { index } = networkOf(plan);
  const roads = new Set(frontages.map(({ road }) => road));
  // Address points may name a postal town where the roads name a township, so nearness decides.
  return [...new Set(rows.flatMap((row) => pointsOfRow(plan, row, 'range')))].filter(({ lon, lat }) =>
    index.nearest([lon, lat], (road) => roads.has(road), OWN_STREET_MILES),
  );
}

function sidePart(plan: Plan, { road, side }: RoadSide): StreetPart {
  const row = plan.roads[road];
  if (!row) throw new InputError('That road is no longer in the plan. Click beside it again.');
  const [range, numbers] = [rangeOn(plan, road, side), numbersOn(plan, road, side)];
  const frontages = [{ road, side, line: row.line, numbers }];
  return range && numbers
    ? { name: nameOf(range), frontages, points: pointsBeside(plan, [rowOf(row.name, numbers)], frontages) }
    : { name: `one side of ${row.name || 'an unnamed road'}`, frontages, points: [] };
}

/** 100 to 198 can mean N100 to N198, unless the street also has plain numbers there, or S100 to S198. */
function underAskedPrefix(stretches: Stretch[], prefix: string, what: string): Stretch[] {
  const isOwn = ({ range }: Stretch): boolean => isLettered(range.prefix) === isLettered(prefix);
  if (stretches.some(isOwn)) return stretches.filter(isOwn);
  const letters = new Set(stretches.map(({ range }) => prefixKey(range.prefix).slice(-1)));
  if (letters.size <= 1) return stretches;
  throw new InputError(
    `${what} is ambiguous: its numbers can have ${listed([...letters], 4, 'or')} before them. Give the prefix.`,
  );
}

function rangePart(plan: Plan, asked: AskedRange): StreetPart {
  const { street, community } = asked;
  const [ends, rows] = [askedEnds(asked), askedNumbers(asked).map((numbers) => rowOf(street, numbers))];
  const isOpen = ends.includes(null);
  const given = ends.flatMap((end) => (end ? [[end.prefix, end.number] as const] : []));
  const nameBetween = (numbers: typeof given): string => {
    const written = numbers.toSorted(compareNumbers).map((end) => writtenNumber(...end));
    return nameOf({ ...asked, low: written[0], high: written[written.length - 1] });
  };
  const what = isOpen ? street : nameBetween(given);
  const everywhere = rows.flatMap((row) => stretchesAnywhere(addressIndexOf(plan), row));
  const exact = everywhere.filter(({ range }) => communityKey(range.community) === communityKey(community));
  const inTown =
    community && exact.length > 0
      ? exact
      : everywhere.filter(({ range }) => !community || communityFits(community, range.community));
  const stretches = given.length > 0 ? underAskedPrefix(inTown, rows[0].prefix, what) : inTown;
  if (stretches.length === 0) {
    const where = community && ` in ${community}`;
    throw new InputError(
      `No road has ${isOpen ? 'such numbers on ' : ''}${what}${where}. Check the name and numbers, or click beside the street.`,
    );
  }
  const communities = new Map(stretches.map(({ range: { community } }) => [communityKey(community), community]));
  const streets = new Set(stretches.map(({ road }) => streetKey(plan.roads[road].name)));
  if (communities.size > 1 && !communities.has('')) {
    throw new InputError(`${what} is ambiguous: it is in ${listed([...communities.values()], 6)}. Give the community.`);
  }
  if (streets.size > 1 && !addressIndexOf(plan).layers.range.streets.has(streetKey(street))) {
    const names = new Set(stretches.map(({ road }) => plan.roads[road].name));
    throw new InputError(`${what} is ambiguous: it could be on ${listed([...names], 6, 'or')}. Give the whole name.`);
  }
  const found = stretches.flatMap(({ range, low, high }) => [low, high].map((end) => [range.prefix, end] as const));
  const frontages = stretches.map((one) => ({
    road: one.road,
    side: one.side,
    line: one.line,
    numbers: numbersOf(one),
  }));
  // An open end stops where the ranges do, and letters that were left off are the ranges' own.
  const held = [...groupBy(stretches, ({ range }) => range.prefix)].flatMap(([prefix, own]) =>
    rows.flatMap((row) => {
      const [from, to] = [Math.min(...own.map(({ low }) => low)), Math.max(...own.map(({ high }) => high))];
      const reach = {
        prefix,
        from: ends[0] ? 0 : from,
        to: ends[1] ? Number.MAX_SAFE_INTEGER : to,
        parity: 'B',
      } as const;
      const shared = sharedRange(reach, guideRange(row));
      return shared ? rowOf(street, { ...shared, prefix: prefix || row.prefix }) : [];
    }),
  );
  const outermost = found
    .sort(compareNumbers)
    .filter((_, i) => (i === 0 && !ends[0]) || (i === found.length - 1 && !ends[1]));
  return { name: nameBetween([...given, ...outermost]), frontages, points: pointsBeside(plan, held, frontages) };
}

/** Where one side of a road, or a range of addresses, lies. */
export function streetPart(plan: Plan, part: RoadSide | AskedRange): StreetPart {
  return 'road' in part ? sidePart(plan, part) : rangePart(plan, part);
}
