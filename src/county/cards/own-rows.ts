import { stage } from '../../cache/stage';
import type { Edit } from '../../plan/edits';
import { groupBy } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import type { Plan, RowOf } from '../../plan/types';
import { boxesNamed, boxesOf, type Boxes } from '../boxes';

/** The tables whose rows each serve a list of boxes, or `*`. */
export type SharedRole = 'responses' | 'task-forces';
export type Unboxed<R extends SharedRole> = Omit<RowOf[R], 'box'>;

/** Some boxes, and all the rows that they are to have. */
export interface RowsForBoxes<R extends SharedRole> {
  boxes: readonly string[];
  rows: readonly Unboxed<R>[];
}

/** County numbers. `*`, and a name that is no box, stay as written. */
export function idsIn(boxes: Boxes, names: readonly string[]): string[] {
  const ids = names.flatMap((name) => {
    const named = name === '*' ? [] : boxesNamed(boxes, name);
    return named.length > 0 ? named.map((box) => box.id) : name;
  });
  return [...new Set(ids)];
}

const indexesByBox = stage((rows: Plan[SharedRole], boxes: Boxes) => {
  const byBox = new Map<string, number[]>();
  rows.forEach((row, index) => {
    for (const id of idsIn(boxes, row.box)) if (!byBox.get(id)?.push(index)) byBox.set(id, [index]);
  });
  return byBox;
}, 4);

/** For each box that has any, the indexes of the rows that name it. */
export function ownIndexes(plan: Plan, role: SharedRole): ReadonlyMap<string, readonly number[]> {
  return indexesByBox(plan[role], boxesOf(plan));
}

export function ownRows<R extends SharedRole>(plan: Plan, role: R, box: string): RowOf[R][] {
  return (ownIndexes(plan, role).get(box) ?? []).map((index) => plan[role][index] as RowOf[R]);
}

/** Sorts boxes into groups that have the very same rows. Boxes with none make one group. */
export function groupsOf(plan: Plan, role: SharedRole, boxes: Iterable<string>): string[][] {
  const own = ownIndexes(plan, role);
  return [...groupBy([...boxes].sort(compareIds), (id) => String(own.get(id) ?? '')).values()];
}

/** The boxes that one setup serves: this one, and those with the very same response rows. */
export function servedWith(plan: Plan, box: string): string[] {
  const named = box === '*' ? [] : idsIn(boxesOf(plan), ownRows(plan, 'responses', box)[0]?.box ?? []);
  const groups = groupsOf(
    plan,
    'responses',
    named.filter((id) => id !== '*'),
  );
  return groups.find((group) => group.includes(box)) ?? [box];
}

const contentOf = (row: object): string =>
  JSON.stringify(
    Object.entries(row)
      .filter(([key]) => key !== 'box')
      .sort(([a], [b]) => compareIds(a, b)),
  );

/**
 * Gives each group of boxes exactly its rows. A row that is already right stays, and one that also serves other boxes
 * goes on serving them. With `unshared`, no row is left shared with a box outside the group.
 */
export function assignRows<R extends SharedRole>(
  plan: Plan,
  role: R,
  groups: readonly RowsForBoxes<R>[],
  unshared = false,
): Edit[] {
  const table = plan[role] as readonly RowOf[R][];
  const changed = new Map<number, string[]>();
  const added: object[] = [];
  for (const { boxes, rows } of groups) {
    const wanted = new Map(rows.map((row) => [contentOf(row), row]));
    for (const index of new Set(boxes.flatMap((id) => ownIndexes(plan, role).get(id) ?? []))) {
      const ids = changed.get(index) ?? idsIn(boxesOf(plan), table[index].box);
      const others = ids.filter((id) => !boxes.includes(id));
      const stays = !(unshared && others.length > 0) && wanted.delete(contentOf(table[index]));
      const next = stays ? [...others, ...boxes].sort(compareIds) : others;
      if (next.length !== ids.length) changed.set(index, next);
    }
    for (const row of wanted.values()) added.push({ ...row, box: boxes.toSorted(compareIds) });
  }
  const emptied = [...changed].flatMap(([index, box]) => (box.length === 0 ? [index] : []));
  return [
    ...[...changed].flatMap(([index, box]) =>
      box.length > 0 ? [{ kind: 'update-row', role, index, values: { box } }] : [],
    ),
    ...(emptied.length > 0 ? [{ kind: 'remove-rows', role, indexes: emptied }] : []),
    ...(added.length > 0 ? [{ kind: 'add-rows', role, rows: added }] : []),
  ] as Edit[];
}
