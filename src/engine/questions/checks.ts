import { checksNeedCards } from '../../analysis/checks/county-rules';
import type { Fault, Finding } from '../../analysis/checks/finding';
import { CHECKS, runChecks } from '../../analysis/checks/run-checks';
import { loadOverlay } from '../../geo/overlay';
import type { Workbench } from '../workbench';

/** Everything wrong with the plan's data, the worst first. Known exceptions are included, and marked. */
export async function checks({ plan, database, step }: Workbench): Promise<Finding[]> {
  const overlay = await loadOverlay();
  const faults: Fault[][] = [];
  for (const [done, check] of CHECKS.entries()) {
    await step(`Check ${done + 1} of ${CHECKS.length}`, done / CHECKS.length);
    faults.push(check(plan, overlay));
  }
  return runChecks(plan, overlay, checksNeedCards(plan) ? await database() : undefined, faults.flat());
}
