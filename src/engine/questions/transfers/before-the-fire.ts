import { boxesOf } from '../../../analysis/county/boxes';
import {
  firesIn,
  planFires,
  type Fire,
  type FirePlan,
  type FireQuestion,
} from '../../../analysis/transfers/before-the-fire';
import type { Effort, Limits } from '../../../analysis/transfers/types';
import type { Area, LonLat } from '../../../geo/types';
import { Solver } from '../../../solver/solver';
import { BOX_MILES, demandStage, prepare } from '../../steps';
import type { Workbench } from '../../workbench';

/** The gap that one fire opens, at each alarm level, in some boxes or in all. */
export async function fireGaps(bench: Workbench, question: FireQuestion, boxes?: readonly string[]): Promise<Fire[]> {
  const db = await prepare(bench, [demandStage(question.weigh), BOX_MILES], 'Trying a fire in each box');
  return firesIn(db, bench.plan, question, boxes);
}

/** Where to draw each box: its area, else its site. */
export function fireBoxShapes({ plan }: Workbench): { box: string; area: Area | null; position: LonLat | null }[] {
  return boxesOf(plan).all.map(({ id, area, position }) => ({ box: id, area, position }));
}

export async function fireTransfers(
  { plan, database, platform }: Workbench,
  question: FireQuestion,
  fires: readonly Fire[],
  limits: Limits,
  effort: Effort,
): Promise<FirePlan[]> {
  const [db, solver] = await Promise.all([database(), Solver.open(platform.loadHighs)]);
  return planFires(db, solver, plan, question, fires, limits, effort);
}
