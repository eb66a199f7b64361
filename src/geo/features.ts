import type { Feature, LineString, MultiLineString, MultiPolygon, Point } from 'geojson';
import type { Area, Line, LonLat } from './types';

export function pointFeature<Properties>(coordinates: LonLat, properties: Properties): Feature<Point, Properties> {
  return { type: 'Feature', properties, geometry: { type: 'Point', coordinates } };
}

export function lineFeature<Properties>(coordinates: Line, properties: Properties): Feature<LineString, Properties> {
  return { type: 'Feature', properties, geometry: { type: 'LineString', coordinates } };
}

export function linesFeature<Properties>(
  coordinates: Line[],
  properties: Properties,
): Feature<MultiLineString, Properties> {
  return { type: 'Feature', properties, geometry: { type: 'MultiLineString', coordinates } };
}

export function areaFeature<Properties>(coordinates: Area, properties: Properties): Feature<MultiPolygon, Properties> {
  return { type: 'Feature', properties, geometry: { type: 'MultiPolygon', coordinates } };
}
