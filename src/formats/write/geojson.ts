import type { Geometry, Position } from 'geojson';
import { signedRingArea } from '../../geo/ring';
import type { Line } from '../../geo/types';
import type { OutputTable } from './types';

/** A feature to a line. `crsName` goes in the `crs` member, which GDAL and ArcGIS still honour; null for WGS84. */
export function* geoJsonPieces(
  { name, columns, rows, credit }: OutputTable,
  crsName: string | null,
): Generator<string> {
  const crs = crsName ? { type: 'name', properties: { name: crsName } } : undefined;
  yield `${JSON.stringify({ type: 'FeatureCollection', name, attribution: credit || undefined, crs }).slice(0, -1)},"features":[`;
  for (const [index, { cells, geometry }] of rows.entries()) {
    const properties = Object.fromEntries(columns.map((column, at) => [column, cells[at] ?? null]));
    const feature = { type: 'Feature', properties, geometry: geometry ? rightHanded(geometry) : null };
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(feature)}`;
  }
  yield '\n]}\n';
}

/** GeoJSON and KML want outlines anticlockwise and holes clockwise. */
export function wound(rings: Position[][]): Position[][] {
  return rings.map((ring, index) => (signedRingArea(ring as Line) < 0 === (index === 0) ? ring.toReversed() : ring));
}

function rightHanded(geometry: Geometry): Geometry {
  if (geometry.type === 'Polygon') return { ...geometry, coordinates: wound(geometry.coordinates) };
  if (geometry.type === 'MultiPolygon') return { ...geometry, coordinates: geometry.coordinates.map(wound) };
  if (geometry.type === 'GeometryCollection') return { ...geometry, geometries: geometry.geometries.map(rightHanded) };
  return geometry;
}
