import { boxesOf } from '../../analysis/county/boxes';
import { dispatch as preview } from '../../analysis/dispatch/dispatch';
import { measureEveryBox } from '../../analysis/dispatch/due-order';
import { taskForcesFor, type OfferedTaskForce } from '../../analysis/dispatch/task-forces';
import type { Dispatch, DispatchQuestion } from '../../analysis/dispatch/types';
import type { Change } from '../../plan/edits';
import { policyOf, type Policy } from '../../plan/policy';
import { changedSettings, type PolicyPath } from '../../plan/policy/change';
import { requirePreset } from '../../plan/policy/policy';

import { PRESETS } from '../../plan/preset';
import type { Workbench } from '../workbench';

export async function dispatch({ plan, database }: Workbench, question: DispatchQuestion): Promise<Dispatch> {
  return preview(await database(), plan, question);
}

/** Work done ahead, for a front end that will ask for many previews. */
export function prepareDispatches({ plan }: Workbench): void {
  measureEveryBox(plan);
}

export function taskForcesOffered({ plan }: Workbench, box: string | null): OfferedTaskForce[] {
  return taskForcesFor(plan, boxesOf(plan).byId.get(box ?? '') ?? null);
}

export function policyInUse({ plan }: Workbench): {
  policy: Policy;
  presets: Pick<Policy, 'name' | 'county' | 'summary'>[];
} {
  return { policy: policyOf(plan), presets: PRESETS.map(({ name, county, summary }) => ({ name, county, summary })) };
}

/** The preset as it is shipped, without any changes that were made to the one before. */
export function choosePreset(_: Workbench, name: string): Change {
  const preset = requirePreset(name).name;
  return { label: `use the ${preset} policy`, edits: [{ kind: 'settings', values: { preset, policy: {} } }] };
}

/** Sets one value, or with `undefined` removes it. `what` names the undo step: "the incident types". */
export function changePolicy({ plan }: Workbench, what: string, path: PolicyPath, value: unknown): Change {
  return {
    label: `change ${what}`,
    edits: [{ kind: 'settings', values: changedSettings(plan.settings, path, value) }],
  };
}
