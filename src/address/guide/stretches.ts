import { perObject } from '../../cache/remember';
import { sliceLine, type Side } from '../../geo/line';
import { lineMiles } from '../../geo/measure';
import type { Line, LonLat } from '../../geo/types';
import { esnKey } from '../../plan/ids';
import type { GuideRow, Parity, Road } from '../../plan/types';
import type { AddressIndex } from '../address-index';
import type { Street } from '../layer';
import { areRivals, communityFits, communityKey } from '../names/community';
import { parseStreet } from '../names/street';
import { mayLack } from '../number-prefixes';
import {
  guideRange,
  judgePosition,
  rangeShare,
  roadRanges,
  sharedRange,
  type NumberRange,
  type SideRange,
} from '../ranges';

/** Some of the numbers on one side of one road. */
export interface Stretch {
  /** Its index in `plan.roads`. */
  road: number;
  side: Side;
  /** Under the prefix of `range`. */
  low: number;
  high: number;
  parity: Parity;
  /** The part of the centerline, in the centerline's own direction. */
  line: Line;
  /** Just off its side of the road, at its middle. */
  position: LonLat;
  /** All the numbers on that side. */
  range: SideRange;
}

export const numbersOf = ({ range, low, high, parity }: Stretch): NumberRange => ({
  prefix: range.prefix,
  from: low,
  to: high,
  parity,
});

/** The part of a road where these numbers lie. Each number takes the road up to halfway to the next. */
export function stretchOf(roads: readonly Road[], road: number, range: SideRange, part: NumberRange): Stretch {
  const { from: low, to: high, parity } = part;
  const half = parity === 'B' ? 0.5 : 1;
  const shares =
    range.from === range.to ? [0, 1] : [low - half, high + half].map((number) => rangeShare(range, number));
  const [start, end] = shares.sort((a, b) => a - b);
  const miles = lineMiles(roads[road].line);
  const line = sliceLine(roads[road].line, start * miles, end * miles);
  const position = judgePosition(roads[road], range.side, (start + end) / 2);
  return { road, side: range.side, low, high, parity, line, position, range };
}

/** The streets on the map that a guide row can mean. One that the guide lists under its own name is another street. */
export function mappedStreets({ layers }: AddressIndex, row: GuideRow): Street[] {
  const name = parseStreet(row.street);
  return layers.range.closest(name).filter(({ name: { key } }) => key === name.key || !layers.guide.streets.has(key));
}

function isInCommunity({ layers }: AddressIndex, row: GuideRow, range: SideRange): boolean {
  const [ours, theirs] = [communityKey(row.community), communityKey(range.community)];
  if (!ours || !theirs || ours === theirs) return true;
  if (areRivals(row.community, range.community)) return false;
  // The guide may use postal names where the map has townships, and then only the ESN can tell.
  if (row.esn && range.esn) return esnKey(row.esn) === esnKey(range.esn);
  if (layers.range.usesCommunity(row.community)) return false;
  return communityFits(row.community, range.community) || !layers.range.knowsCommunity(row.community);
}

/** Each row of a Main St is held against every Main St in the county. */
const sidesOf = perObject(roadRanges);

/** Every side of a road that has numbers of this row's street and range, whatever its community unless `accept` says. */
export function stretchesAnywhere(
  index: AddressIndex,
  row: GuideRow,
  accept: (range: SideRange) => boolean = () => true,
): Stretch[] {
  const { roads } = index.tables;
  const [streets, numbers] = [mappedStreets(index, row), guideRange(row)];
  const stretches: Stretch[] = [];
  for (const road of streets.length === 1 ? streets[0].rows : new Set(streets.flatMap((street) => street.rows))) {
    for (const range of sidesOf(roads[road])) {
      const shared = sharedRange(range, numbers);
      if (shared && accept(range)) stretches.push(stretchOf(roads, road, range, shared));
    }
  }
  return stretches;
}

/** Where a row of the guide lies on the map. Empty when it has no centerline. */
export function guideRowStretches(index: AddressIndex, rowIndex: number): Stretch[] {
  const row = index.tables.guide[rowIndex];
  const own = index.layers.guide.streets.get(parseStreet(row.street).key);
  const isUnderPrefix = ({ prefix }: SideRange): boolean =>
    mayLack(prefix, row.prefix, own) &&
    (!row.prefix || mappedStreets(index, row).every((street) => mayLack(row.prefix, prefix, street)));
  return stretchesAnywhere(index, row, (range) => isUnderPrefix(range) && isInCommunity(index, row, range));
}
