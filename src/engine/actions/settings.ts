import type { Change } from '../../plan/edits';
import { changedSettings, type PolicyPath } from '../../plan/policy/change';
import { requirePreset } from '../../plan/policy/policy';
import { changeFigure, type FigureName } from '../../plan/standards/figures';
import type { Settings } from '../../plan/types';
import type { Workbench } from '../workbench';

/** Null goes back to the usual figure. */
export function setStandardFigure({ plan }: Workbench, name: FigureName, value: number | null): Change {
  return changeFigure(plan.settings, name, value);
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

export function setMeasuring(
  _: Workbench,
  values: Partial<Pick<Settings, 'ignoreOneWays' | 'joinCrossings' | 'joinOverpasses' | 'measureTo'>>,
): Change {
  return { label: 'change how miles are measured', edits: [{ kind: 'settings', values }] };
}

export function renamePlan(_: Workbench, name: string): Change {
  return { label: 'rename the plan', edits: [{ kind: 'rename-plan', name }] };
}
