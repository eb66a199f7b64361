import { withCommunity } from '../../address/matching/outcome';
import { communityKey, streetKey } from '../../address/names';
import { formatNumber, suffixKey } from '../../address/text/house-number';
import { distanceWords } from '../../county/miles/hop-notes';
import { planStage } from '../../county/plan-stage';
import { FEET_PER_MILE, milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { prefixKey } from '../../plan/house-numbers';
import { looseKey } from '../../plan/ids';
import { asPoints, type Fault } from './finding';

/** Points this close are one row entered twice. */
const SAME_SPOT_MILES = 10 / FEET_PER_MILE;
/** Points this close are the doors or buildings of one property. */
const ONE_PROPERTY_MILES = 300 / FEET_PER_MILE;

export const addressDuplicate = planStage(({ addresses }): Fault[] => {
  const alike = groupBy(addresses.keys(), (row) => {
    const { prefix, number, suffix, street, apartment, community, zip } = addresses[row];
    return `${prefixKey(prefix)}|${number}|${suffixKey(suffix)}|${streetKey(street)}|${apartment && looseKey(apartment)}|${communityKey(community) || zip}`;
  });
  return [...alike.values()]
    .filter((rows) => rows.length > 1)
    .map((rows): Fault => {
      const { street, apartment, community, zip } = addresses[rows[0]];
      const name = withCommunity(
        `${formatNumber(addresses[rows[0]])} ${street}${apartment && ` #${apartment}`}`,
        community || zip,
      );
      const points = rows.map((row): LonLat => [addresses[row].lon, addresses[row].lat]);
      const spread = points.reduce((most, point) => Math.max(most, milesBetween(points[0], point)), 0);
      const isRepeat = spread <= SAME_SPOT_MILES;
      const edits = [{ kind: 'remove-rows', role: 'addresses', indexes: rows.slice(1) } as const];
      return {
        code: 'address-duplicate',
        severity: spread > ONE_PROPERTY_MILES ? 'warning' : 'info',
        key: name,
        message: `${name} has ${rows.length} address points, ${isRepeat ? 'at one spot' : `up to ${distanceWords(spread)} apart`}.`,
        position: points[0],
        geometry: asPoints(points),
        ...(isRepeat && { fix: { label: `remove the repeats of ${name}`, edits } }),
      };
    });
});
