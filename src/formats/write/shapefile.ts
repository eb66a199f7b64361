import { zipSync } from 'fflate';
import { counted, listed } from '../../plan/words';
import { encodePieces } from '../bytes';
import { withGdal } from '../gdal-job';
import { geometryOf, partsOf, shapeOf, type Shape } from '../geometry';
import type { LoadGdal } from '../source';
import { safeName, unusedName } from './names';
import type { Cell, OutputRow, OutputTable } from './types';
import { toWkt } from './wkt';

// The limits of a .dbf.
const LONGEST_COLUMN_NAME = 10;
const LONGEST_TEXT_BYTES = 254;

const GDAL_TYPES: Record<Shape, string> = { area: 'MULTIPOLYGON', line: 'MULTILINESTRING', point: 'POINT' };

/** A shapefile holds one kind of shape, so a table with several gives a shapefile for each, in one zip. */
export async function toShapefileZip(
  table: OutputTable,
  crs: string,
  loadGdal: LoadGdal | undefined,
  notes: string[],
): Promise<Uint8Array> {
  const columns = shortColumns(table.columns, notes);
  const types = columns.map((_, column) => columnType(table, column, notes));
  const layers = layersOf(table.rows);
  if (layers.length > 1) notes.push('A shapefile holds one kind of shape, so the zip has one for each kind.');
  const zipped: Record<string, Uint8Array> = {};
  for (const { shape, rows } of layers) {
    const isMultipoint = shape === 'point' && rows.some(({ geometry }) => geometry?.type === 'MultiPoint');
    const parts = await withGdal(loadGdal, async ({ write, open, convert }) => {
      // CSV is the one plain input that lets us tell GDAL each column's type, so that it makes no dates of ids.
      write('rows.csv', encodePieces(csvLines(columns, rows)));
      write('rows.csvt', `${['WKT', ...types].map(quoted).join(',')}\n`);
      const geometry = ['-nlt', isMultipoint ? 'MULTIPOINT' : GDAL_TYPES[shape], '-a_srs', crs];
      const fields = ['-select', columns.join(','), '-lco', 'ENCODING=UTF-8'];
      return convert(await open('rows.csv'), ['-f', 'ESRI Shapefile', ...geometry, ...fields]);
    });
    const stem = safeName(layers.length > 1 ? `${table.name}-${shape}s` : table.name);
    for (const [ending, bytes] of parts) zipped[`${stem}.${ending}`] = bytes;
  }
  if (table.credit) zipped['README.txt'] = encodePieces([`${table.credit}\r\n`]);
  return zipSync(zipped);
}

/** Rows with no geometry go with the first kind. */
function layersOf(rows: readonly OutputRow[]): { shape: Shape; rows: OutputRow[] }[] {
  const byShape: Record<Shape, OutputRow[]> = { area: [], line: [], point: [] };
  const first = shapeOf(rows.find(({ geometry }) => shapeOf(geometry ?? null))?.geometry ?? null) ?? 'point';
  const shapes = Object.keys(byShape) as Shape[];
  for (const { cells, geometry } of rows) {
    const parts = partsOf(geometry ?? null);
    const held = shapes.filter((shape) => parts[shape].length > 0);
    for (const shape of held) byShape[shape].push({ cells, geometry: geometryOf({ [shape]: parts[shape] }) });
    if (held.length === 0) byShape[first].push({ cells });
  }
  return shapes
    .filter((shape) => shape === first || byShape[shape].length > 0)
    .map((shape) => ({ shape, rows: byShape[shape] }));
}

function shortColumns(columns: readonly string[], notes: string[]): string[] {
  const short: string[] = [];
  for (const column of columns) {
    const plain = column.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '_') || 'column';
    short.push(unusedName(plain, short, LONGEST_COLUMN_NAME));
  }
  const renamed = columns.flatMap((column, index) => (column === short[index] ? [] : `${column} is ${short[index]}`));
  if (renamed.length > 0)
    notes.push(`A shapefile's column names have ${LONGEST_COLUMN_NAME} plain letters at most: ${listed(renamed)}.`);
  return short;
}

function columnType({ columns, rows }: OutputTable, column: number, notes: string[]): string {
  const values = rows.map(({ cells }) => cells[column]).filter((cell) => cell !== null && cell !== '');
  if (values.length > 0 && values.every((value) => typeof value === 'number')) {
    return values.every((value) => Number.isInteger(value) && Math.abs(value) < 1e8) ? 'Integer' : 'Real';
  }
  const encoder = new TextEncoder();
  const lengths = values.map((value) => encoder.encode(String(value)).length);
  const cut = lengths.filter((length) => length > LONGEST_TEXT_BYTES).length;
  if (cut > 0)
    notes.push(
      `${counted(cut, 'cell')} of ${columns[column]} had to be cut to a shapefile's ${LONGEST_TEXT_BYTES} bytes.`,
    );
  return `String(${Math.min(
    LONGEST_TEXT_BYTES,
    lengths.reduce((a, b) => Math.max(a, b), 1),
  )})`;
}

function* csvLines(columns: string[], rows: OutputRow[]): Generator<string> {
  yield `${['geometry as text', ...columns].join(',')}\n`;
  for (const { cells, geometry } of rows)
    yield `${[geometry ? toWkt(geometry) : '', ...cells].map(quoted).join(',')}\n`;
}

function quoted(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  return cell ? `"${cell.replaceAll('"', '""').replaceAll('\0', '')}"` : '';
}
