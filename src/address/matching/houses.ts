import { FEET_PER_MILE } from '../../geo/measure';
import { least } from '../../plan/group';
import { isLettered } from '../../plan/house-numbers';
import type { AddressIndex } from '../address-index';
import { parseStreet, type StreetName } from '../names/street';
import { crossStreets } from '../network/cross-streets';
import { nearestOf } from '../network/nearest';
import { judgePosition, rangeShare } from '../ranges';
import { formatNumber, suffixKey, type WrittenNumber } from '../text/house-number';
import { wordsOf } from '../tokens';
import type { Place } from '../types';
import { closestHits, fittingHits, type Hit } from './hits';
import { hundredBlocks } from './hundred-blocks';
import { isPartOf, numberLabel, unusedLetters, withPrefix } from './lettered';
import { narrow, queryOf, zipsAmong, type Candidate, type Where } from './narrow';
import { numberingsOf, type Numbering } from './numberings';
import { newPlace } from './outcome';
import { communitiesOf, hitsOf, milesApart, sitesOf, type HitsBySource } from './sites';

export interface HouseQuestion extends Where, WrittenNumber {
  /** The number stands for its hundred block. */
  isBlock?: boolean;
  unit: string;
  name: StreetName;
}

export interface House extends Candidate, Omit<Numbering, 'label'> {
  /** The suffix of its address point. Blank when it is placed by the number alone. */
  ownSuffix: string;
  /** Every house that the number and street can mean, itself too. */
  rivals: House[];
  site: HitsBySource;
  /** The row that places it. */
  best: Hit;
}

/** Ranges that disagree by less than this are the two halves of a divided road, or meet at a corner. */
const WORTH_SAYING_MILES = 300 / FEET_PER_MILE;
/** A street this far from an address point is another of the same name. */
const OWN_STREET_MILES = 1;

function bestPoint(index: AddressIndex, points: Hit[], suffix: string, unit: string): Hit {
  const unitId = wordsOf(unit).at(-1);
  return least(points, ({ row }) => {
    const point = index.tables.addresses[row];
    const suffixRank = suffixKey(point.suffix) === suffixKey(suffix) ? 0 : point.suffix ? 2 : 1;
    return 3 * suffixRank + (wordsOf(point.apartment).at(-1) === unitId ? 0 : point.apartment ? 2 : 1);
  });
}

function housesAmong(index: AddressIndex, hits: Hit[], numbering: Numbering, unit: string): House[] {
  const { suffix, placedBy } = numbering;
  return withPrefix(sitesOf(index, hits, numbering), numbering).flatMap((site) => {
    const usual = site.point.length > 0 ? bestPoint(index, site.point, suffix, unit) : hitsOf(site)[0];
    const best = placedBy ? placedBy(site) : usual;
    if (!best) return [];
    return {
      ...numbering,
      label: `${numbering.label ?? numberLabel(numbering, site)} ${best.street}`,
      position: best.position,
      communities: communitiesOf(site),
      zips: zipsAmong(hitsOf(site).map((hit) => hit.zip)),
      ownSuffix: best.source === 'point' ? index.tables.addresses[best.row].suffix : '',
      rivals: [],
      site,
      best,
    };
  });
}

function assumptions(house: House, { name, isBlock }: HouseQuestion): string[] {
  const { site, best, suffix, ownSuffix, label, note = '' } = house;
  const isExact = hitsOf(site).some((hit) => hit.under.name.key === name.key);
  const isOtherPoint = !isBlock && best.source === 'point' && suffixKey(ownSuffix) !== suffixKey(suffix);
  const spread = best.source === 'range' ? Math.max(...site.range.map((hit) => milesApart(hit, best))) : 0;
  const unused = unusedLetters(house.prefix, best);
  return [
    unused && `"${unused}" is ignored.`,
    note,
    isExact ? '' : `${best.street} is assumed: it is the only street of that name with this number.`,
    isOtherPoint
      ? `${label} has no address point, so that of ${formatNumber({ ...best, suffix: ownSuffix })} is assumed.`
      : '',
    spread > WORTH_SAYING_MILES
      ? `Ranges that overlap put this number at spots ${Math.round(spread * FEET_PER_MILE)} ft apart. The first is assumed.`
      : '',
  ].filter(Boolean);
}

/** The houses that a number and street can mean: on the street of that very name, else on any that fits. */
export function findHouses(index: AddressIndex, question: HouseQuestion): [House[], assumed: string[]] {
  const { name, unit, isBlock } = question;
  const tries = (isBlock ? hundredBlocks : numberingsOf)(index, question).flatMap((numbering) => {
    const fitting = fittingHits(index, name, numbering);
    if (fitting.length === 0) return [];
    const closest = closestHits(index, name, fitting);
    const near = housesAmong(index, closest, numbering, unit);
    const wide = (): House[] => (closest.length < fitting.length ? housesAmong(index, fitting, numbering, unit) : near);
    return { rank: numbering.rank, near: (): House[] => near, wide };
  });
  for (const rank of [...new Set(tries.map((one) => one.rank))].sort()) {
    for (const reach of ['near', 'wide'] as const) {
      const all = tries.flatMap((one) => one[reach]());
      const lettered = all.filter(({ prefix }) => isLettered(prefix));
      const rivals = all.filter((one) => one.rank === rank && !lettered.some((other) => isPartOf(one, other)));
      for (const house of rivals) house.rivals = rivals;
      const [houses, assumed] = narrow(index, rivals, question);
      if (houses.length === 1) return [houses, [...assumptions(houses[0], question), ...assumed]];
      if (houses.length > 1) return [houses, assumed];
    }
  }
  return [[], []];
}

function roadOf(index: AddressIndex, { best, site }: House): number | null {
  if (best.source === 'range') return best.row;
  if (!best.position) return null;
  const onStreet = index.layers.range.closest(parseStreet(best.street)).flatMap((street) => street.rows);
  const hit = nearestOf(index, [...site.range.map(({ row }) => row), ...onStreet], best.position);
  return hit && hit.offMiles <= OWN_STREET_MILES ? hit.index : null;
}

export function placeOfHouse(index: AddressIndex, house: House): Place {
  const { label, position, best, site } = house;
  const road = roadOf(index, house);
  return newPlace({
    label,
    query: queryOf(index, house, house.rivals),
    method: best.source,
    position,
    boxPosition: best.range
      ? judgePosition(index.tables.roads[best.row], best.range.side, rangeShare(best.range, best.number))
      : position,
    community: house.communities[0] ?? '',
    street: best.street,
    crossStreets: road !== null && position ? crossStreets(index, road, position) : [],
    road,
    guideRows: site.guide.map((hit) => hit.row),
  });
}
