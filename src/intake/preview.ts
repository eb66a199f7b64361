import type { FeatureCollection, Geometry, Position } from 'geojson';
import { geometryOf, mapPositions, partsOf } from '../formats/geometry';
import type { AnyRow } from '../formats/plan-file/cells';
import { geometryOfRow } from '../formats/plan-file/output';
import { TABLES } from '../plan/schema';
import type { Role } from '../plan/types';
import { spread } from './columns/profile';
import type { Entry } from './entry';

const MOST_FEATURES = 5000;
const MOST_POSITIONS = 60_000;
/** Fewer would not keep an outline's shape. */
const LEAST_PER_LINE = 6;

function thinned(geometry: Geometry, most: number): Geometry {
  const thin = (line: Position[]): Position[] => [...spread(line.slice(0, -1), most - 1), line[line.length - 1]];
  const { point, line, area } = partsOf(geometry);
  return geometryOf({ point, line: line.map(thin), area: area.map((rings) => rings.map(thin)) }) ?? geometry;
}

/** What the answers to a layer's questions change, so that the map can show it. */
export type Marking = '' | 'One-way' | 'Not driven' | 'Not in service';

function markingOf(role: Role, { status, oneway, class: kind }: AnyRow): Marking {
  if (role === 'stations') return status === 'in-service' ? '' : 'Not in service';
  if (role !== 'roads') return '';
  return status !== 'open' || kind === 'path' ? 'Not driven' : oneway === 'B' ? '' : 'One-way';
}

function shapesOf({ role, layer, loaded }: Entry): { geometry: Geometry | null; label: string; marking: Marking }[] {
  if (!role || !loaded?.project) return [];
  const { rows, project } = loaded;
  // While its columns are still a question, a map layer can already show where it lies.
  if (!rows.length) {
    return spread(layer.rows, MOST_FEATURES).map(({ geometry }) => ({
      geometry: geometry && mapPositions(geometry, project),
      label: '',
      marking: '',
    }));
  }
  const column = TABLES[role].columns.find(({ type }) => type === 'text')?.name ?? '';
  const all = rows as readonly object[] as readonly AnyRow[];
  // The few that are marked must not be thinned away.
  const marked = all.filter((row) => markingOf(role, row));
  const shown = [...new Set([...spread(all, MOST_FEATURES), ...spread(marked, MOST_FEATURES / 2)])];
  return shown.map((row) => ({
    geometry: geometryOfRow(row),
    label: String(row[column] ?? ''),
    marking: markingOf(role, row),
  }));
}

/** Enough of a layer to see where it lies. Each feature's `label` is its first column of text. */
export function previewOf(entry: Entry): FeatureCollection<Geometry, { label: string; marking: Marking }> {
  const shapes = shapesOf(entry);
  const most = Math.max(LEAST_PER_LINE, Math.floor(MOST_POSITIONS / shapes.length));
  const features = shapes.flatMap(({ geometry, ...properties }) =>
    geometry ? [{ type: 'Feature' as const, properties, geometry: thinned(geometry, most) }] : [],
  );
  return { type: 'FeatureCollection', features };
}
