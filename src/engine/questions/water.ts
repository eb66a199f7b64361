import type { Conditions } from '../../analysis/coverage/types';
import { roadsByWater, waterBy, waterVerdict } from '../../analysis/water/review';
import type { AreaWater, WaterVerdict } from '../../analysis/water/types';
import type { AreaKind } from '../../county/demand/types';
import type { Database } from '../../db/database';
import { isInService } from '../../plan/service';
import type { Hydrant } from '../../plan/types';
import { bandData, type BandData } from '../map/band-data';
import { BOX_MILES, placeStages, prepare } from '../prepare';
import type { Workbench } from '../workbench';

const measuring = (bench: Workbench, { weigh }: Conditions): Promise<Database> =>
  prepare(bench, [...placeStages(weigh), BOX_MILES], 'Laying hose and timing the tankers');

export async function verdict(bench: Workbench, conditions: Conditions): Promise<WaterVerdict> {
  return waterVerdict(await measuring(bench, conditions), bench.plan, conditions);
}

export async function byArea(bench: Workbench, conditions: Conditions, kind: AreaKind): Promise<AreaWater[]> {
  return waterBy(await measuring(bench, conditions), bench.plan, conditions, kind);
}

export async function roads(bench: Workbench, conditions: Conditions): Promise<BandData> {
  return bandData(roadsByWater(await measuring(bench, conditions), bench.plan, conditions));
}

/** What the roads' colours do not show: the suction points, and the hydrants that are out of service. */
export function landmarks({ plan }: Workbench): Hydrant[] {
  return plan.hydrants.filter((one) => (isInService(one) ? one.kind === 'suction' : one.status === 'out-of-service'));
}
