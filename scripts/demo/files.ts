import { csvLine } from '../../src/formats/csv';
import type { Area, Line } from '../../src/geo/types';
import { FORM_FUNCTIONS, ROLES, TABLES, type TableSpec } from '../../src/plan/schema';
import type { Counts } from '../../src/plan/types';
import type { County } from './county';

type Cell = string | number | null;
type Row = Readonly<Record<string, unknown>> & { counts?: Counts; line?: Line | null; area?: Area | null };

/** Each of the county's files, as its name and its text. */
export function* countyFiles({ plan, example }: County): Generator<[name: string, text: string]> {
  const manifest = {
    format: 'boxcard',
    version: 2,
    name: plan.name,
    fictional: plan.fictional,
    example,
    settings: { emergencyPriorities: plan.settings.emergencyPriorities },
  };
  yield ['manifest.json', `${JSON.stringify(manifest, null, 2)}\n`];
  for (const role of ROLES) {
    const rows: readonly Row[] = plan[role];
    if (rows.length === 0) continue;
    const table: TableSpec = TABLES[role];
    const columns = table.columns
      .map(({ name }) => name)
      .filter((name) => rows.some((row) => cellOf(row[name]) !== null));
    if (rows.some((row) => row.line ?? row.area)) yield [`${role}.geojson`, geoJson(rows, columns)];
    else yield [`${role}.csv`, csv(rows, columns)];
  }
}

function cellOf(value: unknown): Cell {
  const cell = Array.isArray(value) ? value.join(';') : (value as Cell);
  return cell === '' ? null : cell;
}

function csv(rows: readonly Row[], columns: string[]): string {
  const asked = new Set(rows.flatMap((row) => Object.keys(row.counts ?? {})));
  // Units are dispatched in the order of the columns, so the form's functions come first.
  const functions = [...new Set([...FORM_FUNCTIONS.filter((name) => asked.has(name)), ...asked])];
  const lines = rows.map((row) =>
    csvLine([...columns.map((name) => cellOf(row[name])), ...functions.map((name) => row.counts?.[name] ?? null)]),
  );
  return csvLine([...columns, ...functions]) + lines.join('');
}

/** A feature to a line, without its blank properties. */
function geoJson(rows: readonly Row[], columns: string[]): string {
  const features = rows.map((row) => {
    const properties = Object.fromEntries(columns.map((name) => [name, cellOf(row[name]) ?? undefined]));
    const geometry = row.line
      ? { type: 'LineString', coordinates: row.line }
      : { type: 'MultiPolygon', coordinates: row.area };
    return JSON.stringify({ type: 'Feature', properties, geometry });
  });
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`;
}
