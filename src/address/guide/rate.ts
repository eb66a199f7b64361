import { perObject } from '../../cache/remember';
import type { LonLat } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { listed } from '../../plan/words';
import type { AddressIndex } from '../address-index';
import { parseStreet } from '../names/street';
import { guideRange, rangeEnds, rangeWords, roadRanges, type NumberRange } from '../ranges';
import { guideRowStretches, mappedStreets, stretchesAnywhere, stretchOf, type Stretch } from './stretches';

/** The usual target for 9-1-1 data. */
const TARGET_RATE = 0.98;

interface GuideMiss {
  /** Its index in `plan.guide`. */
  row: number;
  reason: string;
}

export interface RoadMiss {
  /** Its index in `plan.roads`. */
  road: number;
  side: Stretch['side'];
  street: string;
  community: string;
  prefix: string;
  /** The first and last of its numbers that no guide row holds. */
  low: number;
  high: number;
  position: LonLat;
  reason: string;
}

export interface Rate<Miss> {
  total: number;
  matched: number;
  /** From 0 to 1. Null when there is nothing to match. */
  rate: number | null;
  meetsTarget: boolean;
  misses: Miss[];
}

export interface GuideRate {
  target: number;
  /** Guide rows that have a centerline for at least one of their numbers. */
  guideToRoads: Rate<GuideMiss>;
  /** Named, numbered sides of centerlines whose every number is in the guide. */
  roadsToGuide: Rate<RoadMiss>;
}

function rateOf<Miss>(total: number, misses: Miss[]): Rate<Miss> {
  const matched = total - misses.length;
  const rate = total > 0 ? matched / total : null;
  return { total, matched, rate, meetsTarget: rate !== null && rate >= TARGET_RATE, misses };
}

function whyNotOnMap(index: AddressIndex, rowIndex: number): string {
  const row = index.tables.guide[rowIndex];
  if (mappedStreets(index, row).length === 0) return 'No centerline has this name.';
  const elsewhere = new Set(stretchesAnywhere(index, row).map(({ range }) => range.community));
  return elsewhere.size > 0
    ? `The centerlines have these numbers only in ${listed([...elsewhere], 3)}.`
    : `No centerline of this name has any of ${rangeWords(guideRange(row))}.`;
}

/** The first and last numbers of a range that lie in none of the stretches. */
function unclaimed(range: NumberRange, stretches: Stretch[]): [low: number, high: number] | null {
  const missing = (['O', 'E'] as const).flatMap((parity) => {
    const ends = range.parity === 'B' || range.parity === parity ? rangeEnds({ ...range, parity }) : null;
    if (!ends) return [];
    const claims = stretches
      .filter((stretch) => stretch.parity === 'B' || stretch.parity === parity)
      .flatMap(({ low, high }) =>
        [rangeEnds({ ...range, from: low, to: high, parity })].filter((claim) => claim !== null),
      );
    let [first, last] = ends;
    for (const [low, high] of claims.sort((a, b) => a[0] - b[0])) if (low <= first && first <= high) first = high + 2;
    for (const [low, high] of claims.sort((a, b) => b[1] - a[1])) if (low <= last && last <= high) last = low - 2;
    return first <= last ? [first, last] : [];
  });
  return missing.length > 0 ? [Math.min(...missing), Math.max(...missing)] : null;
}

/** For each guide row, where it lies. */
export const allStretches = perObject((index: AddressIndex): Stretch[][] =>
  index.tables.guide.map((_, row) => guideRowStretches(index, row)),
);

function roadsToGuide(index: AddressIndex): Rate<RoadMiss> {
  const { roads } = index.tables;
  const byRoad = groupBy(allStretches(index).flat(), (stretch) => stretch.road);
  const misses: RoadMiss[] = [];
  let total = 0;
  roads.forEach(({ name, alias, status }, road) => {
    for (const range of name && status !== 'retired' ? roadRanges(roads[road]).filter(rangeEnds) : []) {
      total++;
      const { side, prefix, community, parity } = range;
      const ends = unclaimed(range, byRoad.get(road)?.filter((stretch) => stretch.side === side) ?? []);
      if (!ends) continue;
      const part = { prefix, from: ends[0], to: ends[1], parity };
      const isListed = [name, ...alias].some((one) => index.layers.guide.fitting(parseStreet(one)).length > 0);
      const reason = isListed
        ? `The guide does not hold all of ${rangeWords(part)}${community && ` in ${community}`}.`
        : 'The guide has no street of this name.';
      const { low, high, position } = stretchOf(roads, road, range, part);
      misses.push({ road, side, street: name, community, prefix, low, high, position, reason });
    }
  });
  return rateOf(total, misses);
}

/** How well the guide and the centerlines agree, in both directions. */
export const matchRate = perObject((index: AddressIndex): GuideRate => {
  const misses = allStretches(index).flatMap((stretches, row) =>
    stretches.length > 0 ? [] : { row, reason: whyNotOnMap(index, row) },
  );
  return {
    target: TARGET_RATE,
    guideToRoads: rateOf(index.tables.guide.length, misses),
    roadsToGuide: roadsToGuide(index),
  };
});
