import type { Feature } from 'geojson';
import { InputError } from '../../plan/errors';
import { TABLES, type TableSpec } from '../../plan/schema';
import type { Role } from '../../plan/types';
import { partsOf } from '../geometry';
import { decoderFor, type Decode } from '../read/encoding';
import { scanJson } from '../read/json/scan';
import { blankRow } from './blank-row';
import { cellOf, unknownColumn, valueOf, type AnyRow } from './cells';
import { outlineOf } from './output';

/** A feature to a line, without its blank and default values, so that the file is small and compares well. */
export function* writeGeoJsonTable({ columns }: TableSpec, rows: readonly AnyRow[]): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const row of rows) {
    const properties: Record<string, unknown> = {};
    for (const column of columns) {
      const cell = cellOf(row, column);
      if (cell !== null && cell !== (column.choices?.[0] ?? '')) properties[column.name] = cell;
    }
    yield separator + JSON.stringify({ type: 'Feature', properties, geometry: outlineOf(row) });
    separator = ',\n';
  }
  yield '\n]}\n';
}

const isPosition = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && Math.abs(value[0]) <= 180 && Math.abs(value[1]) <= 90;
export const isLine = (value: unknown): boolean => Array.isArray(value) && value.length > 1 && value.every(isPosition);

function setShapes(row: Record<string, unknown>, { shapes = [], columns }: TableSpec, feature: Feature): void {
  const { point, line, area } = partsOf(feature.geometry ?? null);
  const found = { line: line[0] ?? null, area: area.length ? area : null };
  const strays = (['line', 'area'] as const).some((shape) => found[shape] && !shapes.includes(shape));
  const canDoWithout = shapes.length > 1 || columns.some(({ name }) => name === 'lon');
  if (point.length || line.length > 1 || strays || !(canDoWithout || found[shapes[0]])) {
    throw new InputError(`its geometry is not one ${shapes.join(' or ')}`);
  }
  if (!line.every(isLine) || !area.flat().every(isLine)) {
    throw new InputError('its coordinates are not pairs of longitude and latitude');
  }
  for (const shape of shapes) row[shape] = found[shape];
}

const BATCH = 200;

/** Undefined for one that is not JSON. Many are parsed at once for speed, and one by one only to find a fault. */
function* featuresAt(bytes: Uint8Array, spans: number[], decode: Decode): Generator<Feature | null | undefined> {
  const parsed = (first: number, end: number): (Feature | null)[] | undefined => {
    try {
      return JSON.parse(`[${decode(bytes.subarray(spans[2 * first], spans[2 * end - 1]))}]`);
    } catch {
      return undefined;
    }
  };
  for (let first = 0; first < spans.length / 2; first += BATCH) {
    const end = Math.min(first + BATCH, spans.length / 2);
    const batch = parsed(first, end);
    for (let i = first; i < end; i++) yield batch ? batch[i - first] : parsed(i, i + 1)?.[0];
  }
}

export function readGeoJsonTable(role: Role, bytes: Uint8Array, reached: (feature: number) => void): AnyRow[] {
  const [table, blank] = [TABLES[role] as TableSpec, blankRow(role)];
  const decode = decoderFor('utf-8');
  const [document] = scanJson(bytes, decode);
  if (document?.head?.type !== 'FeatureCollection') throw new InputError('it is not a GeoJSON FeatureCollection');
  const { spans } = document;
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  const rows: AnyRow[] = [];
  for (const feature of featuresAt(bytes, spans, decode)) {
    reached(rows.length + 1);
    if (feature === undefined) throw new InputError('it is not valid JSON');
    if (feature?.type !== 'Feature') throw new InputError('it is not a GeoJSON Feature');
    const properties = feature.properties ?? {};
    const row: Record<string, unknown> = { ...blank };
    for (const name in properties) {
      const column = byName.get(name);
      if (!column) throw unknownColumn(name);
      row[name] = valueOf(properties[name], column);
    }
    setShapes(row, table, feature);
    rows.push(row);
  }
  return rows;
}
