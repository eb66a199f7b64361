import { boxesOf } from '../../analysis/county/boxes';
import { dispatch as preview } from '../../analysis/dispatch/dispatch';
import { taskForcesFor, type OfferedTaskForce } from '../../analysis/dispatch/task-forces';
import type { Dispatch, DispatchQuestion } from '../../analysis/dispatch/types';
import type { Change } from '../../plan/edits';
import { policyOf, type Policy } from '../../plan/policy';
import { changedSettings } from '../../plan/policy/change';
import { requirePreset } from '../../plan/policy/policy';
import type { PolicyRules } from '../../plan/policy/schema';
import { PRESETS } from '../../plan/preset';
import type { Workbench } from '../workbench';

export async function dispatch({ plan, database }: Workbench, question: DispatchQuestion): Promise<Dispatch> {
  return preview(await database(), plan, question);
}

export function taskForcesOffered({ plan }: Workbench, box: string | null): OfferedTaskForce[] {
  return taskForcesFor(plan, boxesOf(plan).byId.get(box ?? '') ?? null);
}

export function policyInUse({ plan }: Workbench): { policy: Policy; presets: Pick<Policy, 'name' | 'county'>[] } {
  return { policy: policyOf(plan), presets: PRESETS.map(({ name, county }) => ({ name, county })) };
}

/** The preset as it is shipped, without any changes that were made to the one before. */
export function choosePreset(_: Workbench, name: string): Change {
  const preset = requirePreset(name).name;
  return { label: `use the ${preset} policy`, edits: [{ kind: 'settings', values: { preset, policy: {} } }] };
}

/** `what` names the part for the undo step: "the prompts". */
export function changePolicy({ plan }: Workbench, what: string, rules: Partial<PolicyRules>): Change {
  return { label: `change ${what}`, edits: [{ kind: 'settings', values: changedSettings(plan.settings, rules) }] };
}
