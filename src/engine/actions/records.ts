import { rosterFromHistory } from '../../county/history/roster';
import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { counted } from '../../plan/words';
import type { Workbench } from '../workbench';

export function setEmergencies(_: Workbench, emergencyPriorities: string[]): Change {
  if (!emergencyPriorities.length) throw new InputError('At least one priority must be an emergency.');
  return {
    label: 'change which calls are emergencies',
    edits: [{ kind: 'settings', values: { emergencyPriorities } }],
  };
}

/** A blank says that it is none of ours. */
export function mapCallType({ plan }: Workbench, theirs: string, ours: string): Change {
  const callTypes = { ...plan.settings.callTypes, [theirs]: ours };
  return { label: `say what ${theirs} calls are`, edits: [{ kind: 'settings', values: { callTypes } }] };
}

/** A blank says that it is none of ours. */
export function matchUnit({ plan }: Workbench, cadName: string, unit: string): Change {
  const cadUnits = { ...plan.settings.cadUnits, [cadName]: unit };
  return { label: `say which unit ${cadName} is`, edits: [{ kind: 'settings', values: { cadUnits } }] };
}

export function addUnits({ plan }: Workbench): Change {
  const rows = rosterFromHistory(plan).units.map(({ unit }) => unit);
  return {
    label: `add ${counted(rows.length, 'unit')} from the calls`,
    edits: rows.length ? [{ kind: 'add-rows', role: 'units', rows }] : [],
  };
}

export function removeCalls(): Change {
  const edits = (['calls', 'unit-runs'] as const).map((role) => ({ kind: 'replace-table' as const, role, rows: [] }));
  return { label: 'remove the past calls', edits };
}
