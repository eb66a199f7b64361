import type { Finding } from '../../analysis/checks/finding';
import { allFindings } from '../findings';
import type { Workbench } from '../workbench';

/** The fix is given by its label. The action `checks.fix` makes it. */
export type ShownFinding = Omit<Finding, 'fix'> & { fix?: string };

/** Everything wrong with the plan's data, the worst first. Known exceptions are included, and marked. */
export async function findings(bench: Workbench): Promise<ShownFinding[]> {
  return (await allFindings(bench)).map(({ fix, ...finding }) => ({ ...finding, ...(fix && { fix: fix.label }) }));
}
