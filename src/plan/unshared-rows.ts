const places = new WeakMap<readonly object[], Map<object, number>>();

function placesIn(table: readonly object[]): Map<object, number> {
  const known = places.get(table) ?? new Map(table.map((row, index) => [row, index]));
  places.set(table, known);
  return known;
}

/**
 * The indexes of the rows that only one of two tables holds, by identity. An edited table is mostly its base's rows in
 * their old order, so they are walked side by side, and only the others are looked up.
 */
export function unsharedRows(base: readonly object[], table: readonly object[]): { gone: number[]; come: number[] } {
  const [gone, come]: number[][] = [[], []];
  if (base === table) return { gone, come };
  const kept = new Uint8Array(base.length);
  for (let index = 0, next = 0; index < table.length; index++) {
    const at = base[next] === table[index] ? next : (placesIn(base).get(table[index]) ?? -1);
    if (at < 0 || kept[at]) {
      come.push(index);
    } else {
      kept[at] = 1;
      next = at + 1;
    }
  }
  for (let index = kept.indexOf(0); index >= 0; index = kept.indexOf(0, index + 1)) gone.push(index);
  return { gone, come };
}
