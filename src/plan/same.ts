import type { Row } from './types';

/** Equality of plain data, whatever the order of an object's keys. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, i) => sameValue(x, b[i]));
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameValue((a as Row)[key], (b as Row)[key]));
}

/** The rows that have no equal among the others. Each of the others stands for one row only. */
export function rowsNotIn(rows: readonly Row[], others: readonly Row[]): Row[] {
  const left = others.toReversed();
  return rows.filter((row) => {
    const at = left.findLastIndex((other) => sameValue(row, other));
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

/** The columns in which two rows differ. */
export function changedColumns(a: Row, b: Row): string[] {
  return Object.keys(b).filter((column) => !sameValue(a[column], b[column]));
}
