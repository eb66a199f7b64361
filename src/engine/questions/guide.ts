import { matchRate, type GuideRate } from '../../address/guide/rate';
import { guideRowStretches } from '../../address/guide/stretches';
import { addressIndexOf } from '../../analysis/county/address-index';
import { guideRowsFromRanges } from '../../analysis/guide/from-ranges';
import type { Line } from '../../geo/types';
import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import type { Workbench } from '../workbench';

/** How well the guide and the centerlines agree, in both directions, with what does not match. */
export function guideRate({ plan }: Workbench): GuideRate {
  return matchRate(addressIndexOf(plan));
}

/** The stretches of road that one guide row covers. */
export function guideRowMap({ plan }: Workbench, rowIndex: number): Line[] {
  return plan.guide[rowIndex] ? guideRowStretches(addressIndexOf(plan), rowIndex).map(({ line }) => line) : [];
}

/** Replaces the guide with one made from the centerlines' ranges and the boxes. */
export function guideFromRanges({ plan }: Workbench): Change {
  const rows = guideRowsFromRanges(plan);
  if (rows.length === 0) {
    throw new InputError(
      'No named road has house numbers, so no guide can be made. Load centerlines with address ranges.',
    );
  }
  return { label: 'make the guide from the ranges', edits: [{ kind: 'replace-table', role: 'guide', rows }] };
}
