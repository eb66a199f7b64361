import { guideRowStretches, numbersOf, type Stretch } from '../../address/guide/stretches';
import { sharedRange } from '../../address/ranges';
import { addressIndexOf } from '../../county/address-index';
import { areaBoxesOf } from '../../county/area-boxes';
import { boxRunsOf } from '../../county/guide/box-runs';
import { guideRowsFromRanges } from '../../county/guide/from-ranges';
import { planStage } from '../../county/plan-stage';
import type { LonLat } from '../../geo/types';
import type { GuideRow, Plan } from '../../plan/types';
import { claimsByNumber, claimsByPoint } from './guide/claims';
import { cutRow, type Claim } from './guide/cut-row';
import { boxesOfRow, valuesIn } from './guide/row-boxes';

function matchRow(plan: Plan, row: GuideRow, index: number): GuideRow[] {
  const given = boxesOfRow(plan, row);
  if (given.some((box) => box.kind === 'special')) return [row];
  const among = (boxes: string[]): string =>
    boxes.length === 1 && !given.some(({ id }) => id === boxes[0]) ? boxes[0] : '';
  const boxAt = (position: LonLat): string =>
    among(
      areaBoxesOf(plan)
        .at(position)
        .map(({ box }) => box),
    );
  const claimsOn = (stretch: Stretch): Claim[] =>
    boxRunsOf(plan)[stretch.road].flatMap((run) => {
      const shared = run.side === stretch.side && sharedRange(numbersOf(stretch), numbersOf(run));
      if (!shared) return [];
      const box = among(run.boxes);
      // Runs are found by sampling, so a row is overruled only number by number.
      return box && given.length > 0 ? claimsByNumber(plan, stretch, shared, boxAt) : { ...shared, box };
    });
  const stretches = guideRowStretches(addressIndexOf(plan), index);
  const claims = stretches.length > 0 ? stretches.flatMap(claimsOn) : claimsByPoint(plan, row, boxAt);
  return cutRow(row, claims, (box) => valuesIn(plan, row, box));
}

/**
 * The whole guide, split and reassigned to match the polygons. A row that is already right is the very same object, as
 * is one that is not on the map or that gives a special box. A plan with no guide gets one made from its ranges.
 */
export const guideForBoxes = planStage((plan): readonly GuideRow[] => {
  if (plan.guide.length === 0) return guideRowsFromRanges(plan);
  if (areaBoxesOf(plan).origin === 'guide') return plan.guide;
  return plan.guide.flatMap((row, index) => matchRow(plan, row, index));
});
