import { withCommunity } from '../../address/matching/outcome';
import { rangeCount, rangeEnds, roadRanges } from '../../address/ranges';
import { formatNumber } from '../../address/text/house-number';
import { networkOf } from '../../county/network';
import { FEET_PER_MILE, lineMiles, milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { least } from '../../plan/group';
import type { Plan } from '../../plan/types';

const NEAR_MILES = 150 / FEET_PER_MILE;

function pointNear({ addresses }: Plan, position: LonLat): string {
  const milesTo = ({ lon, lat }: Plan['addresses'][0]): number => milesBetween([lon, lat], position);
  const nearest = least(addresses, milesTo);
  if (milesTo(nearest) > NEAR_MILES) return '';
  return withCommunity(`${formatNumber(nearest)} ${nearest.street}`, nearest.community);
}

function numberNear(plan: Plan, position: LonLat): string {
  const hit = networkOf(plan).index.nearest(position, undefined, NEAR_MILES);
  const road = hit && plan.roads[hit.index];
  const range = road && roadRanges(road).find(({ side }) => side === hit.side);
  const ends = range && rangeEnds(range);
  if (!ends || !road.name) return '';
  const share = hit.alongMiles / lineMiles(road.line) || 0;
  const place = Math.round((rangeCount(range) - 1) * (range.from <= range.to ? share : 1 - share));
  const number = ends[0] + place * (range.parity === 'B' ? 1 : 2);
  return withCommunity(`${formatNumber({ prefix: range.prefix, number })} ${road.name}`, range.community);
}

/** The address point beside a click, or with none loaded the range's number there, for the user to confirm. */
export function addressNear(plan: Plan, position: LonLat): string {
  return plan.addresses.length > 0 ? pointNear(plan, position) : numberNear(plan, position);
}
