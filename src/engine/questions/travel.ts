import { asDriven, calibrate } from '../../analysis/calibration/calibrate';
import { timedRunsOf } from '../../analysis/calibration/timed-runs';
import type { Calibration, FitQuestion } from '../../analysis/calibration/types';
import { callPlacesOf } from '../../county/history/places';
import { hasSpeedLimit } from '../../county/travel/graph';
import { DRIVEN_CLASSES, type DrivenClass } from '../../plan/travel/model';
import { prepare } from '../prepare';
import type { Workbench } from '../workbench';

/** What a fit would be. The plan is not changed. */
export async function calibration(bench: Workbench, question: FitQuestion): Promise<Calibration> {
  const plan = asDriven(bench.plan, bench.adopted);
  await prepare(
    { ...bench, plan },
    [
      ['Placing the calls on the roads', callPlacesOf],
      ['Measuring each run', timedRunsOf],
    ],
    'Fitting the times',
  );
  return calibrate(plan, question);
}

/** For each class, its open roads, and how many of them have a speed limit of their own. */
export function roadClasses({ plan }: Workbench): { name: DrivenClass; roads: number; withLimit: number }[] {
  return DRIVEN_CLASSES.map((name) => {
    const roads = plan.roads.filter((road) => road.class === name && road.status === 'open');
    return { name, roads: roads.length, withLimit: roads.filter(hasSpeedLimit).length };
  });
}
