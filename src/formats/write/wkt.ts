import type { Geometry } from 'geojson';

export function toWkt(geometry: Geometry): string {
  const keyword = geometry.type.toUpperCase();
  if (geometry.type === 'GeometryCollection') return `${keyword} (${geometry.geometries.map(toWkt).join(',')})`;
  return `${keyword} ${bracketed(geometry.type === 'Point' ? [geometry.coordinates] : geometry.coordinates)}`;
}

function bracketed(nested: unknown[]): string {
  if (typeof nested[0] === 'number') return `${nested[0]} ${nested[1]}`;
  return nested.length === 0 ? 'EMPTY' : `(${nested.map((inner) => bracketed(inner as unknown[])).join(',')})`;
}
