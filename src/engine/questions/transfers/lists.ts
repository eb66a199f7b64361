import { listsEdit, transferListsOf, withList, type TransferList } from '../../../analysis/transfers/lists/lists';
import { savingChange, type Saving } from '../../../analysis/transfers/lists/save';
import type { Change } from '../../../plan/edits';
import { stationLabel } from '../../../plan/station-names';
import type { Workbench } from '../../workbench';

export function transferLists({ plan }: Workbench): TransferList[] {
  return transferListsOf(plan);
}

/** Adds or replaces a list. With no units, it removes it. */
export function transferListChange({ plan }: Workbench, list: TransferList): Change {
  return {
    label: `${list.units.length > 0 ? 'change' : 'remove'} the ${list.function} transfer list for ${stationLabel(list.station)}`,
    edits: [listsEdit(withList(transferListsOf(plan), list))],
  };
}

export function saveTransfers({ plan }: Workbench, saving: Saving): Change {
  return savingChange(plan, saving);
}
