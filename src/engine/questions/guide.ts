import { matchRate, type GuideRate, type RoadMiss } from '../../address/guide/rate';
import { guideRowStretches } from '../../address/guide/stretches';
import { addressIndexOf } from '../../county/address-index';
import type { Line } from '../../geo/types';
import type { Workbench } from '../workbench';

/** How well the guide and the centerlines agree, in both directions, with what does not match. */
export function rate({ plan }: Workbench): GuideRate {
  return matchRate(addressIndexOf(plan));
}

/** The stretches of road that one guide row covers. */
export function rowMap({ plan }: Workbench, rowIndex: number): Line[] {
  return plan.guide[rowIndex] ? guideRowStretches(addressIndexOf(plan), rowIndex).map(({ line }) => line) : [];
}

export type RangeMiss = Pick<RoadMiss, 'street' | 'community' | 'prefix' | 'low' | 'high' | 'reason'> & {
  road: number | null;
};

/** The ranges that only the guide has, or that only the centerlines have. */
export function misses({ plan }: Workbench, from: 'guide' | 'roads'): RangeMiss[] {
  const { guideToRoads, roadsToGuide } = matchRate(addressIndexOf(plan));
  if (from === 'roads') return roadsToGuide.misses;
  return guideToRoads.misses.map(({ row, reason }) => ({ ...plan.guide[row], reason, road: null }));
}
