import { boxesNamed, boxesOf, requireBox } from '../../../county/boxes';
import { listsEdit, transferListsOf, withFirst, type TransferList } from '../../../county/cards/transfer-lists';
import type { Move } from '../../../county/crews';
import { requireUnit, rosterOf } from '../../../county/roster';
import type { Change } from '../../../plan/edits';
import type { Alarm, Plan } from '../../../plan/types';
import { ALARM_LABELS } from '../../dispatch/words';

/** Moves that were worked out before the fire, and where to keep them. */
export interface Saving {
  box: string;
  alarm: Alarm;
  /** Each is listed under the function that it is moved for, which is the unit's first unless given. */
  moves: readonly (Move & { function?: string })[];
  on: 'card' | 'agency';
}

/** On a card the moves replace what that alarm had. On the agency's list they go to the top. */
export function savingChange(plan: Plan, { alarm, moves, on, ...saving }: Saving): Change {
  const boxes = boxesOf(plan);
  const { id, agency } = requireBox(boxes, saving.box);
  const withoutBox = (list: TransferList): TransferList[] => {
    if (list.box.length === 0 || (list.alarm || '1') !== alarm) return [list];
    const box = list.box.filter((name) => !boxesNamed(boxes, name).some((one) => one.id === id));
    return box.length > 0 ? [{ ...list, box }] : [];
  };
  let lists = on === 'card' ? transferListsOf(plan).flatMap(withoutBox) : transferListsOf(plan);
  for (const move of moves) {
    const { unit, function: own } = requireUnit(rosterOf(plan), move.unit);
    const post = {
      agency,
      station: move.to,
      function: move.function ?? own[0],
      units: [unit],
    };
    lists = withFirst(lists, on === 'card' ? { ...post, box: [id], alarm } : { ...post, box: [], alarm: '' });
  }
  const place =
    on === 'card' ? `on box ${id}’s card (${ALARM_LABELS[alarm].toLowerCase()})` : `to agency ${agency}’s list`;
  return { label: `save transfers ${place}`, edits: [listsEdit(lists)] };
}
