import type { TableRow } from '../../../engine/questions/plan/tables';
import { TABLES, type ColumnSpec, type TableSpec } from '../../../plan/schema';
import type { Role } from '../../../plan/types';
import { session } from '../../state/session.svelte';

type Cells = TableRow['cells'];

export const tableSpec = (role: Role): TableSpec => TABLES[role];

export function columnSpec(role: Role, name: string): ColumnSpec {
  return tableSpec(role).columns.find((column) => column.name === name) as ColumnSpec;
}

export const rowCount = (role: Role): number => session.plan.rowCounts[role];

export const setCells = (role: Role, index: number, cells: Cells): Promise<boolean> =>
  session.perform('tables.editCells', role, index, cells, rowCount(role));

export const addRow = (role: Role, cells: Cells): Promise<boolean> => session.perform('tables.add', role, cells);

export const removeRow = (role: Role, index: number): Promise<boolean> =>
  session.perform('tables.remove', role, index, rowCount(role));
