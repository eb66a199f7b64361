import type { Geometry } from 'geojson';
import type { Area, Line } from '../../geo/types';
import { creditOf } from '../../plan/credit';
import { positionOf } from '../../plan/position';
import { TABLES, type TableSpec } from '../../plan/schema';
import type { Counts, Plan, Role } from '../../plan/types';
import { geometryOf } from '../geometry';
import type { Cell, OutputTable } from '../write/types';
import { cellOf, functionsCounted, type AnyRow } from './cells';

/** A table's headings, and the cells of any of its rows. */
export function layoutOf(
  { columns, counts }: TableSpec,
  rows: readonly AnyRow[],
): { headings: string[]; cellsOf: (row: AnyRow) => Cell[] } {
  const functions = counts ? functionsCounted(rows) : [];
  const countOf = (own: Counts, name: string): Cell => (Object.hasOwn(own, name) ? own[name] : null);
  return {
    headings: [...columns.map(({ name }) => name), ...functions],
    cellsOf: (row) => [
      ...columns.map((column) => cellOf(row, column)),
      ...functions.map((name) => countOf(row.counts as Counts, name)),
    ],
  };
}

export function outlineOf({ line, area }: AnyRow): Geometry | null {
  return geometryOf({ line: line ? [line as Line] : [], area: (area as Area | null) ?? [] });
}

/** A row's line or area, else its point. */
export function geometryOfRow(row: AnyRow): Geometry | null {
  const point = positionOf((row.lon as number | null) ?? null, (row.lat as number | null) ?? null);
  return outlineOf(row) ?? (point && { type: 'Point', coordinates: point });
}

/** One table, for `writeTable`. */
export function tableToOutput(plan: Plan, role: Role): OutputTable {
  const table: TableSpec = TABLES[role];
  const rows: readonly AnyRow[] = plan[role];
  // A writer puts a point in its own coordinate system. Beside an area, the point can only be columns.
  const columns = rows.some((row) => row.area)
    ? table.columns
    : table.columns.filter(({ name }) => name !== 'lon' && name !== 'lat');
  const isPlaced = table.shapes || columns.length < table.columns.length;
  const { headings, cellsOf } = layoutOf({ ...table, columns }, rows);
  return {
    name: role,
    columns: headings,
    credit: creditOf(plan, role),
    rows: rows.map((row) => ({ cells: cellsOf(row), ...(isPlaced ? { geometry: geometryOfRow(row) } : {}) })),
  };
}
