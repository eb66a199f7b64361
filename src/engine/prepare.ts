// The slow stages that many questions rest on, taken one at a time so that the work shows progress and can be
// cancelled. Each stage keeps its result, so the question then finds it ready, and so does a second try.
import type { Steps } from '../analysis/replay/types';
import { boxesOf } from '../county/boxes';
import { demandOf } from '../county/demand/demand';
import { placesOf } from '../county/demand/places';
import type { Weighing } from '../county/demand/types';
import { stationMiles } from '../county/miles/station-miles';
import { closedEdges } from '../county/network';
import type { Database } from '../db/database';
import type { Plan } from '../plan/types';
import type { Workbench } from './workbench';

export type Preparation = [text: string, work: (plan: Plan) => unknown];

export const BOX_MILES: Preparation = [
  'Measuring the miles to each box',
  (plan) =>
    stationMiles(
      plan,
      boxesOf(plan).all.map((box) => box.measure),
      closedEdges(plan),
    ),
];

export const demandStage = (weigh?: Weighing): Preparation => [
  'Placing the demand on the roads',
  (plan) => demandOf(plan, weigh),
];

export const placeStages = (weigh?: Weighing): Preparation[] => [
  demandStage(weigh),
  ['Finding the box of each place', (plan) => placesOf(plan, weigh)],
];

/** Works through the stages, and then says that the question's own work, `last`, begins. */
export async function prepare(
  { plan, step, database }: Workbench,
  stages: Preparation[],
  last: string,
): Promise<Database> {
  const db = await database();
  for (const [done, [text, work]] of stages.entries()) {
    await step(text, done / (stages.length + 1));
    work(plan);
  }
  await step(last, stages.length / (stages.length + 1));
  return db;
}

/** Runs work that tells of its own steps. */
export async function inSteps<Result>({ step }: Workbench, steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    await step(...next.value);
  }
}
