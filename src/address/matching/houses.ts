import { FEET_PER_MILE } from '../../geo/measure';
import { least } from '../../plan/group';
import type { AddressIndex } from '../address-index';
import { parseStreet, type StreetName } from '../names/street';
import { crossStreets } from '../network/cross-streets';
import { nearestOf } from '../network/nearest';
import { judgePosition, rangeShare } from '../ranges';
import { formatNumber, suffixKey } from '../text/house-number';
import { wordsOf } from '../tokens';
import type { Place } from '../types';
import { closestHits, fittingHits, type Hit } from './hits';
import { narrow, queryOf, zipsAmong, type Candidate, type Where } from './narrow';
import { newPlace } from './outcome';
import { communitiesOf, hitsOf, milesApart, sitesOf, type HitsBySource } from './sites';

export interface HouseQuestion extends Where {
  number: number;
  suffix: string;
  unit: string;
  name: StreetName;
}

export interface House extends Candidate {
  number: number;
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

function bestPoint(index: AddressIndex, points: Hit[], { suffix, unit }: HouseQuestion): Hit {
  const unitId = wordsOf(unit).at(-1);
  return least(points, ({ row }) => {
    const point = index.tables.addresses[row];
    const suffixRank = suffixKey(point.suffix) === suffixKey(suffix) ? 0 : point.suffix ? 2 : 1;
    return 3 * suffixRank + (wordsOf(point.apartment).at(-1) === unitId ? 0 : point.apartment ? 2 : 1);
  });
}

function housesAmong(index: AddressIndex, hits: Hit[], question: HouseQuestion): House[] {
  const { number, suffix } = question;
  const houses: House[] = [];
  for (const site of sitesOf(index, hits, number)) {
    const best = site.point.length > 0 ? bestPoint(index, site.point, question) : hitsOf(site)[0];
    houses.push({
      label: `${formatNumber(number, suffix)} ${best.street}`,
      position: best.position,
      communities: communitiesOf(site),
      zips: zipsAmong(hitsOf(site).map((hit) => hit.zip)),
      number,
      ownSuffix: best.source === 'point' ? index.tables.addresses[best.row].suffix : '',
      rivals: houses,
      site,
      best,
    });
  }
  return houses;
}

function assumptions({ site, best, number, ownSuffix, label }: House, { name, suffix }: HouseQuestion): string[] {
  const isExact = hitsOf(site).some((hit) => hit.under.name.key === name.key);
  const isOtherPoint = best.source === 'point' && suffixKey(ownSuffix) !== suffixKey(suffix);
  const spread = best.source === 'range' ? Math.max(...site.range.map((hit) => milesApart(hit, best))) : 0;
  return [
    isExact ? '' : `${best.street} is assumed: it is the only street of that name with this number.`,
    isOtherPoint ? `${label} has no address point, so that of ${formatNumber(number, ownSuffix)} is assumed.` : '',
    spread > WORTH_SAYING_MILES
      ? `Ranges that overlap put this number at spots ${Math.round(spread * FEET_PER_MILE)} ft apart. The first is assumed.`
      : '',
  ].filter(Boolean);
}

/** The houses that a number and street can mean: on the street of that very name, else on any that fits. */
export function findHouses(index: AddressIndex, question: HouseQuestion): [House[], assumed: string[]] {
  const fitting = fittingHits(index, question.name, question.number);
  const closest = closestHits(index, question.name, fitting);
  for (const hits of closest.length < fitting.length ? [closest, fitting] : [fitting]) {
    const [houses, assumed] = narrow(index, housesAmong(index, hits, question), question);
    if (houses.length === 1) return [houses, [...assumptions(houses[0], question), ...assumed]];
    if (houses.length > 1) return [houses, assumed];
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
  const { label, position, best, site, number } = house;
  const road = roadOf(index, house);
  return newPlace({
    label,
    query: queryOf(index, house, house.rivals),
    method: best.source,
    position,
    boxPosition: best.range
      ? judgePosition(index.tables.roads[best.row], best.range.side, rangeShare(best.range, number))
      : position,
    community: house.communities[0] ?? '',
    street: best.street,
    crossStreets: road !== null && position ? crossStreets(index, road, position) : [],
    road,
    guideRows: site.guide.map((hit) => hit.row),
  });
}
