import type { Position } from 'geojson';
import { geometryOf } from '../../geometry';
import type { Notes } from '../../notes';
import type { FieldMeaning } from '../field-meanings';
import { polygonsOf } from '../rings';
import type { JsonObject } from './scan';

export interface EsriField {
  name: string;
  type?: string;
  alias?: unknown;
  domain?: { codedValues?: unknown } | null;
}

interface SpatialReference {
  wkid?: number;
  latestWkid?: number;
  wkt?: string;
}

export function esriFields(head: JsonObject | null): EsriField[] {
  const fields = Array.isArray(head?.fields) ? (head.fields as (EsriField | null)[]) : [];
  return fields.filter(
    (field): field is EsriField => typeof field?.name === 'string' && !/Geometry$/.test(`${field.type}`),
  );
}

/** An older server gives only `fieldAliases`. */
export function esriMeanings(head: JsonObject | null): FieldMeaning[] {
  const aliases = Object.entries(head?.fieldAliases ?? {}).map(([name, alias]) => ({ name, alias }));
  const fields = esriFields(head).map(({ name, alias, domain }): FieldMeaning => {
    const values = Array.isArray(domain?.codedValues) ? (domain.codedValues as (JsonObject | null)[]) : [];
    return { name, alias, codes: values.map((value) => [value?.code, value?.name]) };
  });
  return [...aliases, ...fields];
}

export function esriCrs(reference: unknown): string | null {
  const { wkid, latestWkid = wkid, wkt } = (reference ?? {}) as SpatialReference;
  if (typeof latestWkid !== 'number') return typeof wkt === 'string' ? wkt : null;
  if (latestWkid === 102100 || latestWkid === 102113) return 'EPSG:3857';
  return `${latestWkid > 32767 ? 'ESRI' : 'EPSG'}:${latestWkid}`;
}

/** ArcGIS writes a date as milliseconds since 1970. */
export function withReadableDates(attributes: JsonObject, fields: readonly EsriField[]): JsonObject {
  for (const { name, type } of fields) {
    const value = attributes[name];
    if (type !== 'esriFieldTypeDate' || typeof value !== 'number' || Math.abs(value) > 8e15) continue;
    attributes[name] = new Date(value).toISOString().replace('.000Z', 'Z');
  }
  return attributes;
}

/** Esri geometry in the form of GeoJSON, for `cleanGeometry` to judge. */
export function esriGeometry(raw: unknown, at: number, notes: Notes): object | null {
  if (!raw) return null;
  const { x, y, points, paths, rings, curvePaths, curveRings } = raw as JsonObject;
  if (x !== undefined) return x === null || x === 'NaN' ? null : { type: 'Point', coordinates: [x, y] };
  if (points) return { type: 'MultiPoint', coordinates: points };
  const parts = paths ?? rings ?? curvePaths ?? curveRings;
  if (parts === undefined) return null;
  if (!Array.isArray(parts) || !parts.every(Array.isArray)) return {};
  if (curvePaths ?? curveRings) {
    notes.add(
      'warning',
      'A true curve was read as straight lines. Query with returnTrueCurves=false to keep its shape.',
      at,
    );
  }
  const lines = parts.map((part) => part.flatMap(curvePoints));
  if (!lines.every((line) => line.every(Array.isArray))) return {};
  return geometryOf((paths ?? curvePaths) ? { line: lines } : { area: polygonsOf(lines) });
}

/** A curved step gives its end first. A circular arc (`c`) also gives a point along the way. */
function curvePoints(step: unknown): Position[] {
  if (Array.isArray(step) || !step) return [step as Position];
  const { a, b, c } = step as Record<string, Position[] | undefined>;
  return c ? [c[1], c[0]] : [(a ?? b ?? [])[0]];
}
