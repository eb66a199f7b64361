import type { TableRow } from '../../../engine/questions';
import { TABLES } from '../../../engine/vocabulary';
import type { ColumnSpec, TableSpec } from '../../../plan/schema';
import type { Role } from '../../../plan/types';
import { ask } from '../../state/engine';
import { session } from '../../state/session.svelte';

type Cells = TableRow['cells'];

export const tableSpec = (role: Role): TableSpec => TABLES[role];

export function columnSpec(role: Role, name: string): ColumnSpec {
  return tableSpec(role).columns.find((column) => column.name === name) as ColumnSpec;
}

export const setCells = (role: Role, index: number, cells: Cells): Promise<boolean> =>
  session.apply(ask('cellChange', role, index, cells));

export const addRow = (role: Role, cells: Cells): Promise<boolean> => session.apply(ask('rowAddition', role, cells));

export const removeRow = (role: Role, index: number): Promise<boolean> => session.apply(ask('rowRemoval', role, index));
