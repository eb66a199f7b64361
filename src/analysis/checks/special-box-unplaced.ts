import { matchAddress } from '../../address/match';
import { withCommunity } from '../../address/matching/outcome';
import { addressIndexOf } from '../../county/address-index';
import { planStage } from '../../county/plan-stage';
import { centreOf } from '../../geo/area';
import { positionOf } from '../../plan/position';
import { keyOf, type Fault } from './finding';

export const specialBoxUnplaced = planStage((plan): Fault[] => {
  const index = addressIndexOf(plan);
  // A special box must not be found by its own row.
  const withoutSpecials = { ...index, tables: { ...index.tables, 'special-boxes': [] } };
  return plan['special-boxes'].flatMap(({ box, name, address, community, lon, lat, area }): Fault[] => {
    const position = positionOf(lon, lat) ?? (area && centreOf(area));
    const match = address ? matchAddress(withoutSpecials, withCommunity(address, community)) : null;
    const isFound = match?.status === 'matched' && match.places[0].position !== null;
    // Its own point settles an ambiguous address, and a polygon needs no address.
    if (isFound || area || (position && match?.status !== 'not-found')) return [];
    const why = match
      ? match.reason || 'Only the street address guide knows it.'
      : 'It has no address, point or polygon.';
    const subject = `Special box ${box}${name && ` (${name})`}`;
    return [
      {
        code: 'special-box-unplaced',
        severity: position ? 'warning' : 'error',
        key: keyOf(box, address),
        message: `${subject} ${position ? 'is placed only by its point' : 'cannot be placed'}. ${why}`,
        position,
      },
    ];
  });
});
