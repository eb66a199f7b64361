import { savingChange } from '../../analysis/transfers/lists/save';
import { listsEdit, transferListsOf, withList, type TransferList } from '../../county/cards/transfer-lists';
import type { Change } from '../../plan/edits';
import { stationLabel } from '../../plan/station-names';
import { onPlan, type Workbench } from '../workbench';

/** Adds or replaces a list. With no units, it removes it. */
export function editList({ plan }: Workbench, list: TransferList): Change {
  return {
    label: `${list.units.length > 0 ? 'change' : 'remove'} the ${list.function} transfer list for ${stationLabel(list.station)}`,
    edits: [listsEdit(withList(transferListsOf(plan), list))],
  };
}

export const save = onPlan(savingChange);
