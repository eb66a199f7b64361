import type { Finding } from '../../analysis/checks/finding';
import { runChecks } from '../../analysis/checks/run-checks';
import { loadOverlay } from '../../geo/overlay';
import type { Workbench } from '../workbench';

/** Everything wrong with the plan's data, the worst first. Known exceptions are included, and marked. */
export async function checks({ plan }: Workbench): Promise<Finding[]> {
  return runChecks(plan, await loadOverlay());
}
