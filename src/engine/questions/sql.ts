import type { Geometry } from 'geojson';
import type { PlacedBy } from '../../analysis/sql/result-places';
import { viewAssumptions, viewColumns } from '../../analysis/sql/view-rows';
import type { ViewName } from '../../analysis/sql/views';
import { boxesOf } from '../../county/boxes';
import { stationsOf } from '../../county/stations';
import { toArrowStream } from '../../db/arrow';
import { creditOf } from '../../plan/credit';
import { onPlan, type Workbench } from '../workbench';

// A user's SQL is never a question. It runs in a sandbox, and these feed that.

export async function rows({ plan, database }: Workbench, view: ViewName): Promise<Uint8Array> {
  return toArrowStream(await viewColumns(plan, view, database));
}

export const assumptions = onPlan(viewAssumptions);

export function shapes({ plan }: Workbench, kind: Exclude<PlacedBy, 'point'>, ids: string[]): (Geometry | null)[] {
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
export const credit = ({ plan }: Workbench): string => creditOf(plan);
