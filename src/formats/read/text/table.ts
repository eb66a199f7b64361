import type { Notes } from '../../notes';
import type { SourceLayer, SourceRow } from '../../source';
import { columnNames } from '../cells';
import type { LayerOrigin } from '../layer';
import { findHeader } from './header';
import { isRule, withoutHeadersAndFooters } from './headers-and-footers';
import { withoutRaggedRows } from './ragged';
import type { GridRow } from './records';
import { withWktGeometry } from './wkt-column';

/**
 * Finds the table in a grid of cleaned cells, whose rows it takes over. `separated` says that the cells were told apart
 * by separators, and so may have shifted.
 */
export function tableOf(grid: GridRow[], origin: LayerOrigin, notes: Notes, separated = false): SourceLayer {
  const rows = withoutBlanks(grid, notes);
  const { index, named } = findHeader(rows);
  for (const { at, cells } of rows.slice(0, index)) {
    notes.add('skipped', `A title above the table was skipped: "${cells.filter(Boolean).join(' ').slice(0, 80)}".`, at);
  }
  if (!named) notes.add('assumed', 'The first row looks like data and not headings, so the columns are numbered.');

  const bodyStart = named ? index + 1 : index;
  const header = named ? (rows[index]?.cells ?? []) : [];
  const width = rows[index]?.cells.length ?? 0;
  let body = withoutHeadersAndFooters(rows.slice(bodyStart), rows.slice(0, bodyStart), width, notes);
  if (separated) body = withoutRaggedRows(body, named ? width : usualLength(body), notes);

  const kept = usedColumns(header, body, named);
  const headings = kept.map((column) => header[column] ?? '');
  const fitted = body.map(({ at, cells }): SourceRow => {
    const fits = cells.length === kept.length && kept.at(-1) === kept.length - 1;
    return { at, cells: fits ? cells : kept.map((column) => cells[column] ?? ''), geometry: null };
  });
  const columns = columnNames(headings, notes);
  const layer: SourceLayer = { ...origin, rowNoun: 'row', columns, rows: fitted, shape: null, crs: null, notes: [] };
  return { ...withWktGeometry(layer, notes), notes: notes.list() };
}

/** Blank rows before the first filled one and after the last are only the margin, and get no note. */
function withoutBlanks(grid: GridRow[], notes: Notes): GridRow[] {
  const isFilled = (row: GridRow): boolean => row.cells.some(Boolean);
  return grid.slice(Math.max(0, grid.findIndex(isFilled)), grid.findLastIndex(isFilled) + 1).filter((row) => {
    if (isFilled(row) && !isRule(row.cells)) return true;
    notes.add('skipped', 'A blank or ruled row was skipped.', row.at);
    return false;
  });
}

function usualLength(rows: readonly GridRow[]): number {
  const lengths = rows.slice(0, 1000).map((row) => row.cells.length);
  return lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 0;
}

/** Those with a heading or a value. With no header, a column is known by its place, so empty ones in between stay. */
function usedColumns(header: readonly string[], body: readonly GridRow[], named: boolean): number[] {
  const used = header.map(Boolean);
  for (const { cells } of body) {
    for (let column = 0; column < cells.length; column++) used[column] ||= cells[column] !== '';
  }
  return used.slice(0, used.lastIndexOf(true) + 1).flatMap((inUse, column) => (inUse || !named ? [column] : []));
}
