import type { Geometry, Position } from 'geojson';
import type { SourceLayer } from './source';

export type Shape = NonNullable<SourceLayer['shape']>;

/** A geometry taken apart, whatever its type. */
export interface Parts {
  point: Position[];
  line: Position[][];
  area: Position[][][];
}

export function partsOf(geometry: Geometry | null, parts: Parts = { point: [], line: [], area: [] }): Parts {
  if (geometry?.type === 'Point') parts.point.push(geometry.coordinates);
  if (geometry?.type === 'LineString') parts.line.push(geometry.coordinates);
  if (geometry?.type === 'Polygon') parts.area.push(geometry.coordinates);
  if (geometry?.type === 'MultiPoint') for (const point of geometry.coordinates) parts.point.push(point);
  if (geometry?.type === 'MultiLineString') for (const line of geometry.coordinates) parts.line.push(line);
  if (geometry?.type === 'MultiPolygon') for (const rings of geometry.coordinates) parts.area.push(rings);
  if (geometry?.type === 'GeometryCollection') for (const member of geometry.geometries) partsOf(member, parts);
  return parts;
}

/** The plainest geometry that holds these parts, or null when there are none. */
export function geometryOf({ point = [], line = [], area = [] }: Partial<Parts>): Geometry | null {
  const members: Geometry[] = [];
  if (point.length === 1) members.push({ type: 'Point', coordinates: point[0] });
  if (point.length > 1) members.push({ type: 'MultiPoint', coordinates: point });
  if (line.length === 1) members.push({ type: 'LineString', coordinates: line[0] });
  if (line.length > 1) members.push({ type: 'MultiLineString', coordinates: line });
  if (area.length === 1) members.push({ type: 'Polygon', coordinates: area[0] });
  if (area.length > 1) members.push({ type: 'MultiPolygon', coordinates: area });
  return members.length > 1 ? { type: 'GeometryCollection', geometries: members } : (members[0] ?? null);
}

/** A collection counts as its part with the most dimensions: an area with its label point is an area. */
export function shapeOf(geometry: Geometry | null): Shape | null {
  if (!geometry) return null;
  if (geometry.type !== 'GeometryCollection') return shapeOfType(geometry.type);
  const parts = partsOf(geometry);
  return (['area', 'line', 'point'] as const).find((shape) => parts[shape].length > 0) ?? null;
}

/** From the name of a geometry type in GeoJSON, GDAL or ArcGIS. */
export function shapeOfType(type: string): Shape | null {
  if (/polygon|surface|envelope/i.test(type)) return 'area';
  if (/line|curve|circular/i.test(type)) return 'line';
  return /point/i.test(type) ? 'point' : null;
}

export function positionsOf(geometry: Geometry | null): Position[] {
  const { point, line, area } = partsOf(geometry);
  return point.concat(line.flat(), area.flat(2));
}

export function mapPositions(geometry: Geometry, move: (position: Position) => Position): Geometry {
  if (geometry.type === 'GeometryCollection') {
    return { type: geometry.type, geometries: geometry.geometries.map((member) => mapPositions(member, move)) };
  }
  const descend = (nested: unknown[]): unknown[] =>
    typeof nested[0] === 'number' ? move(nested as Position) : nested.map((inner) => descend(inner as unknown[]));
  return { type: geometry.type, coordinates: descend(geometry.coordinates) } as Geometry;
}

export const WGS84 = 'EPSG:4326';
