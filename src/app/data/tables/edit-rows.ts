import type { TableRow } from '../../../engine/questions/plan/tables';
import { TABLES, type ColumnSpec, type TableSpec } from '../../../plan/schema';
import type { Role } from '../../../plan/types';
import { session } from '../../state/session.svelte';

type Cells = TableRow['cells'];

export const tableSpec = (role: Role): TableSpec => TABLES[role];

export function columnSpec(role: Role, name: string): ColumnSpec {
  return tableSpec(role).columns.find((column) => column.name === name) as ColumnSpec;
}

export const setCells = (role: Role, row: TableRow, cells: Cells): Promise<boolean> =>
  session.perform('tables.editCells', role, row.index, cells, row.tableLength);

export const addRow = (role: Role, cells: Cells): Promise<boolean> => session.perform('tables.add', role, cells);

export const removeRow = (role: Role, row: TableRow): Promise<boolean> =>
  session.perform('tables.remove', role, row.index, row.tableLength);
