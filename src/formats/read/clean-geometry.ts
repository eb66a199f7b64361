import type { Geometry, Position } from 'geojson';
import type { Notes } from '../notes';

/** How many arrays lie around a position. */
const NESTING = new Map([
  ['Point', 0],
  ['MultiPoint', 1],
  ['LineString', 1],
  ['MultiLineString', 2],
  ['Polygon', 2],
  ['MultiPolygon', 3],
]);
const DEEPEST_COLLECTION = 8;

/** What claims to be GeoJSON geometry, as two-dimensional geometry. Null if it is empty, or damaged, which is noted. */
export function cleanGeometry(raw: unknown, at: number, notes: Notes, depth = 0): Geometry | null {
  if (raw === null || raw === undefined) return null;
  const { type, coordinates, geometries } = raw as { type: string; coordinates?: unknown; geometries?: unknown };
  if (type === 'GeometryCollection' && Array.isArray(geometries) && depth < DEEPEST_COLLECTION) {
    const members = geometries.flatMap((member) => cleanGeometry(member, at, notes, depth + 1) ?? []);
    return members.length > 0 ? { type, geometries: members } : null;
  }
  const nesting = NESTING.get(type);
  const flat = nesting === undefined ? null : flatten(coordinates, nesting);
  if (!flat) {
    notes.add('warning', 'The geometry is damaged, so only the other columns were read.', at);
    return null;
  }
  if (flat.length === 0) return null;
  const geometry = { type, coordinates: flat } as Geometry;
  if (geometry.type === 'Polygon') closeRings(geometry.coordinates, at, notes);
  if (geometry.type === 'MultiPolygon') for (const rings of geometry.coordinates) closeRings(rings, at, notes);
  return geometry;
}

/** Drops heights, measures and empty parts, and shares what needs no change. Null when it is not coordinates. */
function flatten(value: unknown, nesting: number): unknown[] | null {
  if (!Array.isArray(value)) return null;
  if (value.length === 0) return value;
  if (nesting === 0) {
    if (value.length === 2 && Number.isFinite(value[0]) && Number.isFinite(value[1])) return value;
    const position = [coordinateOf(value[0]), coordinateOf(value[1])];
    return position.every(Number.isFinite) ? position : null;
  }
  const members = value.map((member) => flatten(member, nesting - 1));
  if (members.includes(null)) return null;
  return members.every((member) => member?.length) ? members : members.filter((member) => member?.length);
}

function coordinateOf(value: unknown): number {
  return typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
}

function closeRings(rings: Position[][], at: number, notes: Notes): void {
  for (const ring of rings) {
    const [first, last] = [ring[0], ring[ring.length - 1]];
    if (first[0] === last[0] && first[1] === last[1]) continue;
    ring.push([first[0], first[1]]);
    notes.add('repaired', 'An outline that did not end where it began was closed.', at);
  }
}
