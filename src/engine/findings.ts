import { checksNeedCards } from '../analysis/checks/county-rules';
import type { Fault, Finding } from '../analysis/checks/finding';
import { CHECKS, runChecks } from '../analysis/checks/run-checks';
import { loadOverlay } from '../geo/overlay';
import type { Plan } from '../plan/types';
import type { Workbench } from './workbench';

let last: { plan: Plan; findings: Finding[] } | undefined;

export async function allFindings({ plan, database, step }: Workbench): Promise<Finding[]> {
  if (last?.plan === plan) return last.findings;
  const overlay = await loadOverlay();
  const faults: Fault[][] = [];
  for (const [done, check] of CHECKS.entries()) {
    await step(`Check ${done + 1} of ${CHECKS.length}`, done / CHECKS.length);
    faults.push(check(plan, overlay));
  }
  const db = checksNeedCards(plan) ? await database() : undefined;
  return (last = { plan, findings: runChecks(plan, overlay, db, faults.flat()) }).findings;
}
