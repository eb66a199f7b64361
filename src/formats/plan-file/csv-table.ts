import { InputError } from '../../plan/errors';
import { TABLES, type TableSpec } from '../../plan/schema';
import type { Role } from '../../plan/types';
import { csvLine, unguardCell } from '../csv';
import { textChunks } from '../read/encoding';
import { records } from '../read/text/records';
import { blankRow } from './blank-row';
import { numberIn, unknownColumn, valueOf, type AnyRow } from './cells';
import { layoutOf } from './output';

export function* writeCsvTable(table: TableSpec, rows: readonly AnyRow[]): Generator<string> {
  const { headings, cellsOf } = layoutOf(table, rows);
  yield csvLine(headings);
  for (const row of rows) yield csvLine(cellsOf(row));
}

/** `reached` is told each row's number before it is read, so that the caller can place an error. */
export function readCsvTable(role: Role, bytes: Uint8Array, reached: (row: number) => void): AnyRow[] {
  const [table, blank] = [TABLES[role] as TableSpec, blankRow(role)];
  const lines = records(textChunks(bytes, 'utf-8'), ',');
  reached(1);
  const first = lines.next();
  if (first.done) throw new InputError('it has no headings');
  const headings = first.value.cells.map(unguardCell);
  const indexes = table.columns.map(({ name }) => headings.indexOf(name));
  const others = [...headings.keys()].filter((index) => !indexes.includes(index));
  if (others.length && !table.counts) throw unknownColumn(headings[others[0]]);
  const missing = table.columns.find(({ required }, column) => required && indexes[column] < 0);
  if (missing) throw new InputError(`it has no column "${missing.name}"`);

  const rows: AnyRow[] = [];
  const above: string[] = [];
  for (const { at, cells } of lines) {
    reached(at);
    if (cells.length === 1 && !cells[0]) continue;
    if (cells.length !== headings.length) {
      throw new InputError(`it has ${cells.length} cells under ${headings.length} headings`);
    }
    // Most cells repeat the one above. Sharing its value saves both reading it and keeping another copy.
    const row: Record<string, unknown> = { ...(rows.at(-1) ?? blank) };
    for (let i = 0; i < indexes.length; i++) {
      const cell = cells[indexes[i]] ?? '';
      if (cell !== above[i]) row[table.columns[i].name] = valueOf(unguardCell((above[i] = cell)), table.columns[i]);
    }
    if (table.counts) {
      const filled = others.filter((index) => cells[index]);
      row.counts = Object.fromEntries(filled.map((i) => [headings[i], numberIn(cells[i], headings[i])]));
    }
    rows.push(row);
  }
  return rows;
}
