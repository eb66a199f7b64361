import { perObject } from './remember';

const placesIn = perObject((table: readonly object[]) => new Map(table.map((row, index) => [row, index])));

export interface Unshared {
  /** Indexes in the base, of rows that the table lacks. */
  gone: readonly number[];
  /** Indexes in the table, of rows that the base lacks. */
  come: readonly number[];
  /** For each row of the table, its index in the base, or -1. */
  cameFrom: Int32Array;
  /** Where a row of the base now is in the table, or -1. */
  placeOf(row: object): number;
}

/** Several stages ask what one edit has changed. */
const compared = new WeakMap<readonly object[], { base: readonly object[]; unshared: Unshared }>();

/**
 * The rows that only one of two tables holds, by identity. An edited table is mostly its base's rows in their old order,
 * so they are walked side by side, and only the others are looked up.
 */
export function unsharedRows(base: readonly object[], table: readonly object[]): Unshared {
  const known = compared.get(table);
  if (known?.base === base) return known.unshared;
  const [gone, come]: number[][] = [[], []];
  const [movedTo, cameFrom] = [base, table].map(({ length }) => new Int32Array(length).fill(-1));
  for (let index = 0, next = 0; index < table.length; index++) {
    const at = base[next] === table[index] ? next : (placesIn(base).get(table[index]) ?? -1);
    if (at < 0 || movedTo[at] >= 0) {
      come.push(index);
    } else {
      movedTo[at] = index;
      cameFrom[index] = at;
      next = at + 1;
    }
  }
  for (let index = movedTo.indexOf(-1); index >= 0; index = movedTo.indexOf(-1, index + 1)) gone.push(index);
  const unshared: Unshared = { gone, come, cameFrom, placeOf: (row) => movedTo[placesIn(base).get(row) ?? -1] ?? -1 };
  compared.set(table, { base, unshared });
  return unshared;
}
