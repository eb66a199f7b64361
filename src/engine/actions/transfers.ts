import { savingChange } from '../../analysis/transfers/lists/save';
import { listsEdit, transferListsOf, unitsListed, withList, type Post } from '../../county/cards/transfer-lists';
import type { Change } from '../../plan/edits';
import { stationLabel } from '../../plan/station-names';
import { onPlan, type Workbench } from '../workbench';

/** Changes one unit's place in a post's list, which is started if need be. A list with no units is removed. */
export function editList({ plan }: Workbench, post: Post, edit: 'add' | 'raise' | 'remove', unit: string): Change {
  const lists = transferListsOf(plan);
  const listed = unitsListed(lists, post);
  const [place, others] = [listed.indexOf(unit), listed.filter((other) => other !== unit)];
  const at = edit === 'raise' ? Math.max(0, place - 1) : place < 0 ? others.length : place;
  const units = edit === 'remove' || (edit === 'raise' && place < 0) ? others : others.toSpliced(at, 0, unit);
  return {
    label: `${units.length > 0 ? 'change' : 'remove'} the ${post.function} transfer list for ${stationLabel(post.station)}`,
    edits: [listsEdit(withList(lists, { ...post, units }))],
  };
}

export const save = onPlan(savingChange);
