import { availableCrews } from '../../county/crews';
import type { Plan } from '../../plan/types';
import type { CoverGroups } from './cover-groups';
import { problemOf } from './search/problem';
import { Tally } from './search/tally';
import type { Situation } from './types';

/**
 * A move is worth making when it wins back a tenth of the gap. Less than some share of an average station's demand never
 * is, and half of it always is. The gap is the one before any transfer, so accepting a move does not lower the bar.
 */
export function suggestedGain(plan: Plan, cover: CoverGroups, { busy }: Situation, leastShare = 1 / 50): number {
  const { total, stationCount, period } = cover;
  const { gap } = new Tally(problemOf(plan, cover, availableCrews(plan, { busy }, period), {}));
  const perStation = total / Math.max(1, stationCount);
  return Number(Math.min(Math.max(gap / 10, perStation * leastShare), perStation / 2).toPrecision(2));
}
