import type { FeatureCollection, Geometry, Position } from 'geojson';
import { geometryOf, partsOf } from '../../formats/geometry';
import { spread } from '../../formats/intake/columns/profile';
import type { AnyRow } from '../../formats/plan-file/cells';
import { geometryOfRow } from '../../formats/plan-file/output';
import { TABLES } from '../../plan/schema';
import type { Role } from '../../plan/types';

const MOST_FEATURES = 5000;
const MOST_POSITIONS = 60_000;
/** Fewer would not keep an outline's shape. */
const LEAST_PER_LINE = 6;

function thinned(geometry: Geometry, most: number): Geometry {
  const thin = (line: Position[]): Position[] => [...spread(line.slice(0, -1), most - 1), line[line.length - 1]];
  const { point, line, area } = partsOf(geometry);
  return geometryOf({ point, line: line.map(thin), area: area.map((rings) => rings.map(thin)) }) ?? geometry;
}

/** Enough of a table to see where it lies. Each feature's `label` is its first column of text. */
export function previewOf(role: Role | null, rows: readonly object[]): FeatureCollection<Geometry, { label: string }> {
  const shown = spread(rows as readonly AnyRow[], MOST_FEATURES);
  const most = Math.max(LEAST_PER_LINE, Math.floor(MOST_POSITIONS / shown.length));
  const label = role && TABLES[role].columns.find(({ type }) => type === 'text')?.name;
  const features = shown.flatMap((row) => {
    const geometry = geometryOfRow(row);
    const properties = { label: label ? String(row[label]) : '' };
    return geometry ? [{ type: 'Feature' as const, properties, geometry: thinned(geometry, most) }] : [];
  });
  return { type: 'FeatureCollection', features };
}
