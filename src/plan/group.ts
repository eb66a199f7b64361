/** The items under each key, in their given order. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Gathers items that belong together, directly or through others. For short lists: it compares every pair. */
export function clusters<Item>(items: readonly Item[], together: (a: Item, b: Item) => boolean): Item[][] {
  const left = new Set(items);
  const all: Item[][] = [];
  for (const first of left) {
    const cluster = [first];
    left.delete(first);
    for (const member of cluster) {
      for (const other of left) if (together(member, other) && left.delete(other)) cluster.push(other);
    }
    all.push(cluster);
  }
  return all;
}

/** The item with the lowest score, the first of them in a tie. */
export function least<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item {
  const scores = items.map(scoreOf);
  return items[scores.reduce((best, score, i) => (score < scores[best] ? i : best), 0)];
}

export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);
