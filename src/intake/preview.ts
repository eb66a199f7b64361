import type { FeatureCollection, Geometry, Position } from 'geojson';
import { geometryOf, mapPositions, partsOf } from '../formats/geometry';
import type { AnyRow } from '../formats/plan-file/cells';
import { geometryOfRow } from '../formats/plan-file/output';
import { TABLES } from '../plan/schema';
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

function shapesOf({ role, layer, loaded }: Entry): { geometry: Geometry | null; label: string }[] {
  if (!role || !loaded?.project) return [];
  const { rows, project } = loaded;
  // While its columns are still a question, a map layer can already show where it lies.
  if (!rows.length) {
    return spread(layer.rows, MOST_FEATURES).map(({ geometry }) => ({
      geometry: geometry && mapPositions(geometry, project),
      label: '',
    }));
  }
  const column = TABLES[role].columns.find(({ type }) => type === 'text')?.name ?? '';
  const shown = spread(rows as readonly object[] as readonly AnyRow[], MOST_FEATURES);
  return shown.map((row) => ({ geometry: geometryOfRow(row), label: String(row[column] ?? '') }));
}

/** Enough of a layer to see where it lies. Each feature's `label` is its first column of text. */
export function previewOf(entry: Entry): FeatureCollection<Geometry, { label: string }> {
  const shapes = shapesOf(entry);
  const most = Math.max(LEAST_PER_LINE, Math.floor(MOST_POSITIONS / shapes.length));
  const features = shapes.flatMap(({ geometry, label }) =>
    geometry ? [{ type: 'Feature' as const, properties: { label }, geometry: thinned(geometry, most) }] : [],
  );
  return { type: 'FeatureCollection', features };
}
