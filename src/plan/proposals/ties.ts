import { boundsMeet } from '../../geo/fabric/bounds';
import { rowsNotIn } from '../same';
import { movesBorder, reachOf } from './half-made-moves';
import type { Item } from './item';
import { definitionIn, referencesIn } from './references';

/** The names by which an item hangs on others: what it creates or removes, and what its changed rows name. */
function namesOf(item: Item): { made: string[]; used: string[] } {
  const { role, before, after } = item;
  const changed = [...rowsNotIn(before, after), ...rowsNotIn(after, before)];
  const used = changed.flatMap((row) => referencesIn(role, row));
  const [was, now] = [before, after].map((rows) => (rows.length > 0 ? definitionIn(role, rows[0]) : ''));
  return {
    made: [
      ...(was === now ? [] : [was, now].filter(Boolean)),
      ...(movesBorder(item) ? [`border of ${was || now}`] : []),
    ],
    used: [
      ...used,
      ...(role === 'guide' ? used.map((name) => `border of ${name}`) : []),
      // A card that is named for a box is that box's card.
      ...(role === 'run-cards' ? changed.map((row) => `box ${row.run_card}`) : []),
    ],
  };
}

/**
 * For each conflict, the items that stand or fall with it. Half of a border move would leave a gap, and half of a
 * renumbering would leave a box without its responses.
 */
export function tiedToConflicts(items: readonly Item[]): Item[][] {
  const conflicting = items.filter((item) => !item.merged);
  if (conflicting.length === 0) return [];
  const names = new Map(items.map((item) => [item, namesOf(item)]));
  const sharing = new Map([...names.values()].flatMap(({ made }) => made.map((name) => [name, [] as Item[]])));
  for (const [item, { made, used }] of names) for (const name of [...made, ...used]) sharing.get(name)?.push(item);
  const boxes = items.filter((item) => movesBorder(item) || (item.role === 'boxes' && !item.merged));
  const borders = new Map(boxes.map((item) => [item, reachOf(item)]));

  const seen = new Set<Item>();
  return conflicting.flatMap((first) => {
    if (seen.has(first)) return [];
    const tied = new Set([first]);
    for (const item of tied) {
      seen.add(item);
      const { made = [], used = [] } = names.get(item) ?? {};
      for (const name of [...made, ...used]) {
        for (const other of sharing.get(name) ?? []) tied.add(other);
        sharing.delete(name);
      }
      const own = borders.get(item);
      if (!own) continue;
      for (const [other, bounds] of borders) {
        if (boundsMeet(own, bounds) && (movesBorder(item) || movesBorder(other))) tied.add(other);
      }
    }
    return [[...tied]];
  });
}
