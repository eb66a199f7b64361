import type { Geometry } from 'geojson';
import { shapeOf } from '../../../src/formats/geometry';
import type { SourceLayer } from '../../../src/formats/source';

/** From x and y in turn, in thousandths of a degree. */
export const lineAt = (...xy: number[]): Geometry => ({
  type: 'LineString',
  coordinates: xy.flatMap((x, i) => (i % 2 ? [] : [[x / 1000, xy[i + 1] / 1000]])),
});

export type Feature = [cells: Record<string, string>, geometry?: Geometry];

export function layerWith(...features: Feature[]): SourceLayer {
  const columns = [...new Set(features.flatMap(([cells]) => Object.keys(cells)))];
  const rows = features.map(([cells, geometry = lineAt(0, 0, 1, 0)], index) => ({
    at: index + 1,
    cells: columns.map((column) => cells[column] ?? ''),
    geometry,
  }));
  const origin = { file: 'a.geojson', name: 'a', format: 'GeoJSON', crs: 'EPSG:4326' };
  return { ...origin, rowNoun: 'feature', columns, rows, shape: shapeOf(rows[0].geometry), notes: [] };
}

export const columnOf = (column: string, cells: string[]): SourceLayer =>
  layerWith(...cells.map((cell): Feature => [{ [column]: cell }]));

export const cellsOf = (layer: SourceLayer, ...columns: string[]): string[] =>
  layer.rows.map(({ cells }) => columns.map((column) => cells[layer.columns.indexOf(column)]).join('|'));
