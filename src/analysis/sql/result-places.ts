import type { Geometry } from 'geojson';
import type { SqlValue } from '../../db/database';
import type { SqlResult } from './sandbox';

/** What puts a result's rows on the map: its `lon` and `lat`, or the column of this name. */
export type PlacedBy = 'point' | 'road' | 'box' | 'station';

/** The shape of each road, box or station, or null for one that is unknown or has no place. */
export type FindShapes = (kind: Exclude<PlacedBy, 'point'>, ids: string[]) => Promise<(Geometry | null)[]>;

export const columnIndex = (columns: readonly string[], name: string): number =>
  columns.findIndex((column) => column.toLowerCase() === name);

/** The most exact comes first. */
export function waysToPlace(columns: readonly string[]): PlacedBy[] {
  const has = (name: string): boolean => columnIndex(columns, name) >= 0;
  return (['point', 'road', 'box', 'station'] as const).filter((by) =>
    by === 'point' ? has('lon') && has('lat') : has(by),
  );
}

function pointAt(lon: SqlValue, lat: SqlValue): Geometry | null {
  const valid = typeof lon === 'number' && typeof lat === 'number' && Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
  return valid ? { type: 'Point', coordinates: [lon, lat] } : null;
}

/** One for each row. Rows with the same id share the very same shape. */
export async function placeResult(
  { columns, rows }: SqlResult,
  by: PlacedBy,
  find: FindShapes,
): Promise<(Geometry | null)[]> {
  if (by === 'point') {
    const [lon, lat] = [columnIndex(columns, 'lon'), columnIndex(columns, 'lat')];
    return rows.map((row) => pointAt(row[lon], row[lat]));
  }
  const column = columnIndex(columns, by);
  const ids = rows.map((row) => String(row[column] ?? ''));
  const distinct = [...new Set(ids)];
  const shapes = new Map((await find(by, distinct)).map((shape, i) => [distinct[i], shape]));
  return ids.map((id) => shapes.get(id) ?? null);
}

/** Spreadsheets and terminals have no true and false. */
export const plainCell = (value: SqlValue): string | number | null =>
  typeof value === 'boolean' ? String(value) : value;
