import { dispatch as previewOf } from '../../analysis/dispatch/dispatch';
import { measureEveryBox } from '../../analysis/dispatch/due-order';
import { taskForcesFor, type OfferedTaskForce } from '../../analysis/dispatch/task-forces';
import type { Dispatch, DispatchQuestion } from '../../analysis/dispatch/types';
import { boxesOf } from '../../county/boxes';
import { policyOf, type Policy } from '../../plan/policy';
import { PRESETS } from '../../plan/policy/presets';
import type { Workbench } from '../workbench';

export async function preview({ plan, database }: Workbench, question: DispatchQuestion): Promise<Dispatch> {
  return previewOf(await database(), plan, question);
}

/** Work done ahead, for a front end that will ask for many previews. */
export function prepare({ plan }: Workbench): void {
  measureEveryBox(plan);
}

export function taskForces({ plan }: Workbench, box: string | null): OfferedTaskForce[] {
  return taskForcesFor(plan, boxesOf(plan).byId.get(box ?? '') ?? null);
}

export function policy({ plan }: Workbench): {
  policy: Policy;
  presets: Pick<Policy, 'name' | 'county' | 'summary'>[];
} {
  return { policy: policyOf(plan), presets: PRESETS.map(({ name, county, summary }) => ({ name, county, summary })) };
}
