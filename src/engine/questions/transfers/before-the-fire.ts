import type { Feature } from 'geojson';
import {
  firesIn,
  planFires,
  type Fire,
  type FireLimits,
  type FirePlan,
  type FireQuestion,
} from '../../../analysis/transfers/before-the-fire';
import type { Effort } from '../../../analysis/transfers/types';
import { boxesOf } from '../../../county/boxes';
import { areaFeature, pointFeature } from '../../../geo/features';
import { Solver } from '../../../solver/solver';
import { mapData, type MapData } from '../../map/map-data';
import { BOX_MILES, demandStage, prepare } from '../../prepare';
import type { Workbench } from '../../workbench';

/** The gap that one fire opens, at each alarm level, in some boxes or in all. */
export async function fireGaps(bench: Workbench, question: FireQuestion, boxes?: readonly string[]): Promise<Fire[]> {
  const db = await prepare(bench, [demandStage(question.weigh), BOX_MILES], 'Trying a fire in each box');
  return firesIn(db, bench.plan, question, boxes);
}

/** Some boxes as map features with the given properties: each its area, else its site. */
export function fireBoxShapes(
  { plan }: Workbench,
  looks: readonly (readonly [box: string, properties: object])[],
  widths: { area: number; site: number },
): MapData {
  const lookOf = new Map(looks);
  return mapData(
    boxesOf(plan).all.flatMap(({ id, area, position }): Feature | [] => {
      const look = lookOf.get(id);
      if (look && area) return areaFeature(area, { ...look, width: widths.area });
      return look && position ? pointFeature(position, { ...look, width: widths.site }) : [];
    }),
  );
}

export async function fireTransfers(
  { plan, database, platform }: Workbench,
  question: FireQuestion,
  fires: readonly Fire[],
  limits: FireLimits,
  effort: Effort,
): Promise<FirePlan[]> {
  const [db, solver] = await Promise.all([database(), Solver.open(platform.loadHighs)]);
  return planFires(db, solver, plan, question, fires, limits, effort);
}
