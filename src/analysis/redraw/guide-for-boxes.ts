import { guideRowStretches } from '../../address/guide/stretches';
import { sharedRange } from '../../address/ranges';
import type { GuideRow, Plan } from '../../plan/types';
import { addressIndexOf } from '../county/address-index';
import { areaBoxesOf } from '../county/area-boxes';
import { boxesOf } from '../county/boxes';
import { boxRunsOf } from '../guide/box-runs';
import { guideRowsFromRanges } from '../guide/from-ranges';
import { stageOfPlan } from '../stage';
import { cutRow, type Claim } from './guide/cut-row';
import { boxesOfRow, pointsOfRow, valuesIn } from './guide/row-boxes';

function matchRow(plan: Plan, row: GuideRow, index: number): GuideRow[] {
  const given = boxesOfRow(plan, row);
  if (given.some((box) => box.kind === 'special')) return [row];
  const among = (boxes: string[]): string =>
    boxes.length === 1 && !given.some(({ id }) => id === boxes[0]) ? boxes[0] : '';
  const stretches = guideRowStretches(addressIndexOf(plan), index);
  const byRange = stretches.flatMap(({ road, side, low, high, parity }) =>
    boxRunsOf(plan)[road].flatMap((run): Claim | [] => {
      const shared = sharedRange({ from: low, to: high, parity }, { from: run.low, to: run.high, parity: run.parity });
      return run.side === side && shared ? { ...shared, box: among(run.boxes) } : [];
    }),
  );
  const byPoint = (stretches.length > 0 ? [] : pointsOfRow(plan, row)).map(({ number, lon, lat }): Claim => {
    const boxes = areaBoxesOf(plan).at([lon, lat]);
    return { from: number, to: number, parity: 'B', box: among(boxes.map(({ box }) => box)) };
  });
  return cutRow(row, [...byRange, ...byPoint], (box) => valuesIn(plan, row, box));
}

/**
 * The whole guide, split and reassigned to match the polygons. A row that is already right is the very same object, as
 * is one that is not on the map or that gives a special box. A plan with no guide gets one made from its ranges.
 */
export const guideForBoxes = stageOfPlan(
  (plan) => [boxesOf(plan), plan['esn-boxes']],
  (plan): readonly GuideRow[] => {
    if (plan.guide.length === 0) return guideRowsFromRanges(plan);
    if (areaBoxesOf(plan).origin === 'guide') return plan.guide;
    return plan.guide.flatMap((row, index) => matchRow(plan, row, index));
  },
);
