import { matchRate, type RoadMiss } from '../../address/guide/rate';
import { addressIndexOf } from '../../analysis/county/address-index';
import type { Workbench } from '../workbench';

export type RangeMiss = Pick<RoadMiss, 'street' | 'community' | 'low' | 'high' | 'reason'> & { road: number | null };

/** The ranges that only the guide has, or that only the centerlines have. */
export function guideMisses({ plan }: Workbench, from: 'guide' | 'roads'): RangeMiss[] {
  const { guideToRoads, roadsToGuide } = matchRate(addressIndexOf(plan));
  if (from === 'roads') return roadsToGuide.misses;
  return guideToRoads.misses.map(({ row, reason }) => ({ ...plan.guide[row], reason, road: null }));
}
