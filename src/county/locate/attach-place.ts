import type { Place } from '../../address/types';
import { nearestOnLine } from '../../geo/line';
import { FEET_PER_MILE } from '../../geo/measure';
import type { Plan } from '../../plan/types';
import { isLimitedAccess, type Attachment } from '../../routing/types';
import { networkOf } from '../network';

/** A spot this near a freeway, and nearer to it than to any other road, is on it. */
const ON_FREEWAY_MILES = 100 / FEET_PER_MILE;

/** A freeway location attaches to its freeway, and any other to the nearest ordinary road. */
export function attachPlace(plan: Plan, { position, road, method }: Place): Attachment | null {
  if (!position) return null;
  const network = networkOf(plan);
  // A house beside a freeway is not on it, whatever its range says.
  const canBeOnFreeway = method === 'mile-marker' || method === 'coordinates';
  if (canBeOnFreeway && road !== null && isLimitedAccess(plan.roads[road]) && network.hasEdges(road)) {
    const foot = nearestOnLine(plan.roads[road].line, position);
    if (method === 'mile-marker' || foot.offMiles <= ON_FREEWAY_MILES)
      return network.attachAt({ index: road, ...foot });
  }
  return network.attach(position);
}
