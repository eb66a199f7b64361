import { planStage } from '../../county/plan-stage';
import { boundsMeet } from '../../geo/fabric/bounds';
import { boundsOf, milesBetween } from '../../geo/measure';
import type { Bounds, LonLat } from '../../geo/types';
import { positionOf } from '../../plan/position';
import { TABLES } from '../../plan/schema';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import type { Fault } from './finding';

const LAYERS = [
  'stations',
  'boxes',
  'special-boxes',
  'addresses',
  'mile-markers',
  'hydrants',
  'calls',
  'water',
] as const;
const FAR_MILES = 10;

/** One point for each row, which is enough to tell where a layer lies. */
function pointsOf(rows: Plan[(typeof LAYERS)[number]]): LonLat[] {
  return rows.flatMap((row) => {
    const point = 'lon' in row ? positionOf(row.lon, row.lat) : null;
    const vertex = ('area' in row && row.area?.[0]?.[0][0]) || ('line' in row && row.line?.[0]);
    return point ? [point] : vertex ? [vertex] : [];
  });
}

const milesOutside = ([west, south, east, north]: Bounds, [lon, lat]: LonLat): number =>
  milesBetween([lon, lat], [Math.max(west, Math.min(east, lon)), Math.max(south, Math.min(north, lat))]);

export const layersFarApart = planStage((plan): Fault[] => {
  const roads = boundsOf(plan.roads.flatMap(({ line }) => [line[0], line[line.length - 1]]));
  if (!roads) return [];
  return LAYERS.flatMap((role): Fault[] => {
    const points = pointsOf(plan[role]);
    const miles = points.reduce((nearest, point) => Math.min(nearest, milesOutside(roads, point)), Infinity);
    if (points.length === 0 || miles <= FAR_MILES) return [];
    // A large polygon may hold the roads though its outline is far from them.
    const outlines = boundsOf(plan[role].flatMap((row) => ('area' in row && row.area?.flat(2)) || []));
    if (outlines && boundsMeet(outlines, roads)) return [];
    const severity = role === 'water' ? 'warning' : 'error';
    const message = `${TABLES[role].label}: the nearest is ${counted(miles, 'mile')} from the roads.`;
    return [{ code: 'layers-far-apart', severity, key: role, message, position: points[0] }];
  });
});
