import type { Fix } from '../../analysis/fixes/sites';
import { improvementChange } from '../../analysis/improvements/change';
import type { Improvement } from '../../analysis/improvements/types';
import { whatIfChange } from '../../analysis/what-if/change';
import { fixChange } from '../../analysis/what-if/from-fix';
import { sitingChange } from '../../analysis/what-if/from-siting';
import { loadOverlay } from '../../geo/overlay';
import type { Change } from '../../plan/edits';
import { onPlan, type Workbench } from '../workbench';

export const make = onPlan(whatIfChange);

export const tryFix = ({ plan }: Workbench, fix: Fix): Change => fixChange(plan, fix);

export const trySites = onPlan(sitingChange);

export async function tryImprovement({ plan, database }: Workbench, improvement: Improvement): Promise<Change> {
  return improvementChange(await database(), await loadOverlay(), plan, improvement);
}
