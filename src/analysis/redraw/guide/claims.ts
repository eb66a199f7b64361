import type { Stretch } from '../../../address/guide/stretches';
import { judgePosition, rangeShare, type NumberRange } from '../../../address/ranges';
import type { LonLat } from '../../../geo/types';
import type { GuideRow, Plan } from '../../../plan/types';
import type { Claim } from './cut-row';
import { pointsOfRow } from './row-boxes';

type BoxAt = (position: LonLat) => string;

/** Some of a stretch's numbers, each judged at the very spot that decides its box when it is typed. */
export function claimsByNumber(plan: Plan, stretch: Stretch, { from, to, parity }: NumberRange, boxAt: BoxAt): Claim[] {
  const claims: Claim[] = [];
  for (let number = from; number <= to; number += parity === 'B' ? 1 : 2) {
    const box = boxAt(judgePosition(plan.roads[stretch.road], stretch.side, rangeShare(stretch.range, number)));
    const last = claims.at(-1);
    if (last?.box === box) last.to = number;
    else claims.push({ prefix: stretch.range.prefix, from: number, to: number, parity, box });
  }
  return claims;
}

/** For a row that has no centerline. */
export function claimsByPoint(plan: Plan, row: GuideRow, boxAt: BoxAt): Claim[] {
  return pointsOfRow(plan, row).map(({ prefix, number, lon, lat }) => ({
    prefix,
    from: number,
    to: number,
    parity: 'B',
    box: boxAt([lon, lat]),
  }));
}
