import { InputError } from '../../plan/errors';
import type { ColumnSpec } from '../../plan/schema';
import type { Counts } from '../../plan/types';
import { listed } from '../../plan/words';
import type { Cell } from '../write/types';

/** A row of any table. */
export type AnyRow = Readonly<Record<string, unknown>>;

export function cellOf(row: AnyRow, { name, type }: ColumnSpec): Cell {
  if (type !== 'list') return row[name] as Cell;
  return (row[name] as string[]).map((item) => item.replace(/[\\;]/g, '\\$&')).join(';');
}

export function numberIn(cell: string | number, column: string): number {
  const value = Number(cell);
  if (Number.isFinite(value) && (value !== 0 || String(cell).trim())) return value;
  throw new InputError(`its ${column} is "${cell}", which is not a number`);
}

/** The reverse of `cellOf`. Its errors are clauses, for the caller to put after the file and row. */
export function valueOf(cell: Cell | undefined, { name, type, choices, required }: ColumnSpec): unknown {
  if (typeof cell === 'number' && type !== 'list' && type !== 'text') return numberIn(cell, name);
  const text = String(cell ?? '');
  if (type === 'list') return (text.match(/(\\[^]|[^;])+/g) ?? []).map((item) => item.replace(/\\([\\;])/g, '$1'));
  if (type === 'text') {
    if (!choices || choices.includes(text)) return text;
    if (!text) return choices[0];
    throw new InputError(`its ${name} is "${text}", and not ${listed(choices.filter(Boolean), Infinity, 'or')}`);
  }
  if (text) return numberIn(cell ?? '', name);
  if (required) throw new InputError(`its ${name} is blank`);
  return null;
}

/** Every function that the rows count, in an order that keeps each row's own wherever the rows agree. */
export function functionsCounted(rows: readonly AnyRow[]): string[] {
  const before = new Map<string, Set<string>>();
  for (const row of rows) {
    Object.keys(row.counts as Counts).forEach((name, index, names) => {
      if (!before.has(name)) before.set(name, new Set());
      if (index) before.get(name)?.add(names[index - 1]);
    });
  }
  const seen = new Set<string>();
  const ordered = (name: string): string[] => {
    if (seen.has(name)) return [];
    seen.add(name);
    return [...[...(before.get(name) ?? [])].flatMap(ordered), name];
  };
  return [...before.keys()].flatMap(ordered);
}

export function unknownColumn(column: string): InputError {
  return new InputError(`it has a column "${column}" that this version of Boxcard does not know`);
}
