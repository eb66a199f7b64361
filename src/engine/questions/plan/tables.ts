import type { Geometry } from 'geojson';
import { stage } from '../../../cache/stage';
import type { Area, Line } from '../../../geo/types';
import { cellText } from '../../../plan/cells';
import { choiceLabel } from '../../../plan/choice-labels';
import { compareIds, looseKey } from '../../../plan/ids';
import { TABLES, type TableSpec } from '../../../plan/schema';
import type { Counts, Plan, Role } from '../../../plan/types';
import type { Workbench } from '../../workbench';

export interface TableQuery {
  role: Role;
  /** Words that must all be somewhere in the row. */
  filter: string;
  sort: { column: string; descending: boolean } | null;
}

export interface TableRow {
  /** In the plan's table, whatever the filter and sort. */
  index: number;
  /** How many rows that table had, since an index means another row once rows have come or gone. */
  tableLength: number;
  /** By column name. A row's counts are under `counts`. */
  cells: Record<string, string>;
}

type AnyRow = Record<string, unknown> & { counts?: Counts; line?: Line | null; area?: Area | null };

const rowsOf = (plan: Plan, role: Role): readonly AnyRow[] => plan[role] as unknown as readonly AnyRow[];

function cellsOf(role: Role, row: AnyRow): TableRow['cells'] {
  const { columns }: TableSpec = TABLES[role];
  const cells = Object.fromEntries(columns.map(({ name }) => [name, cellText(row[name])]));
  if (row.counts) cells.counts = cellText(Object.entries(row.counts).map(([fn, count]) => `${count} ${fn}`));
  return cells;
}

function tableRow(role: Role, rows: readonly AnyRow[], index: number): TableRow {
  return { index, tableLength: rows.length, cells: cellsOf(role, rows[index]) };
}

const searchTexts = stage((role: Role, rows: readonly AnyRow[]) =>
  rows.map((row) =>
    Object.entries(cellsOf(role, row))
      .map(([name, text]) => choiceLabel(name, text))
      .join(' ')
      .toUpperCase(),
  ),
);

const compareCells = (a: unknown, b: unknown): number =>
  typeof a === 'number' && typeof b === 'number' ? a - b : compareIds(cellText(a), cellText(b));

const chosenRows = stage((role: Role, rows: readonly AnyRow[], filter: string, column: string) => {
  const words = looseKey(filter).split(' ');
  const texts = filter ? searchTexts(role, rows) : [];
  const indexes = [...rows.keys()].filter((i) => !filter || words.every((word) => texts[i].includes(word)));
  return column ? indexes.sort((a, b) => compareCells(rows[a][column], rows[b][column])) : indexes;
});

const SAMPLES = 300;

/** The length of each column's longest text, in a sample of the rows. */
const longestTexts = stage((role: Role, rows: readonly AnyRow[]) => {
  const longest: Record<string, number> = {};
  for (let i = 0; i < rows.length; i += Math.ceil(rows.length / SAMPLES)) {
    for (const [name, text] of Object.entries(cellsOf(role, rows[i]))) {
      longest[name] = Math.max(longest[name] ?? 0, text.length);
    }
  }
  return longest;
});

/** A window on one of the plan's tables, as text. */
export function tableRows(
  { plan }: Workbench,
  { role, filter, sort }: TableQuery,
  start: number,
  end: number,
): { total: number; start: number; rows: TableRow[]; longest: Record<string, number> } {
  const rows = rowsOf(plan, role);
  const chosen = chosenRows(role, rows, filter.trim(), sort?.column ?? '');
  const indexes = (sort?.descending ? chosen.toReversed() : chosen).slice(start, end);
  return {
    total: chosen.length,
    start,
    longest: longestTexts(role, rows),
    rows: indexes.map((index) => tableRow(role, rows, index)),
  };
}

/** Null for a row that has no place on the map. */
export function rowGeometry({ plan }: Workbench, role: Role, index: number): Geometry | null {
  const { line, area, lon, lat } = rowsOf(plan, role)[index] ?? {};
  if (area) return { type: 'MultiPolygon', coordinates: area };
  if (line) return { type: 'LineString', coordinates: line };
  return typeof lon === 'number' && typeof lat === 'number' ? { type: 'Point', coordinates: [lon, lat] } : null;
}

/** One station's row, and the rows of its units. */
export function stationRows({ plan }: Workbench, id: string): { station: TableRow; units: TableRow[] } | null {
  const matching = (role: Role): TableRow[] =>
    rowsOf(plan, role).flatMap((row, index, rows) => (row.station === id ? [tableRow(role, rows, index)] : []));
  const [station] = matching('stations');
  return station ? { station, units: matching('units') } : null;
}
