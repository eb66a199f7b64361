import type { Geometry } from 'geojson';
import { boxesOf } from '../../../analysis/county/boxes';
import { stationsOf } from '../../../analysis/county/stations';
import type { PlacedBy } from '../../../analysis/sql/result-places';
import { viewAssumptions, viewColumns } from '../../../analysis/sql/view-rows';
import type { ViewName } from '../../../analysis/sql/views';
import { toArrowStream } from '../../../db/arrow';
import { creditOf } from '../../../plan/credit';
import type { Workbench } from '../../workbench';

// A user's SQL is never a question. It runs in a sandbox, and these feed that.

export async function sqlViewRows({ plan, database }: Workbench, view: ViewName): Promise<Uint8Array> {
  return toArrowStream(await viewColumns(plan, view, database));
}

export function sqlAssumptions({ plan }: Workbench, used: readonly ViewName[]): string[] {
  return viewAssumptions(plan, used);
}

export function sqlShapes({ plan }: Workbench, kind: Exclude<PlacedBy, 'point'>, ids: string[]): (Geometry | null)[] {
  return ids.map((id): Geometry | null => {
    if (kind === 'road') {
      const line = plan.roads[Number(id) - 1]?.line;
      return line ? { type: 'LineString', coordinates: line } : null;
    }
    const area = kind === 'box' ? boxesOf(plan).byId.get(id)?.area : null;
    if (area) return { type: 'MultiPolygon', coordinates: area };
    const position = (kind === 'box' ? boxesOf(plan) : stationsOf(plan)).byId.get(id)?.position;
    return position ? { type: 'Point', coordinates: position } : null;
  });
}

/** A query may draw on any table, so its export carries the whole plan's credit. */
export const sqlCredit = ({ plan }: Workbench): string => creditOf(plan);
