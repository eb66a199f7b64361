import { findImprovements } from '../../analysis/improvements/search';
import type { ImprovementQuestion, Improvements } from '../../analysis/improvements/types';
import type { Schedule } from '../../analysis/replay/calls/schedule';
import { compareOnCalls, growthsOf } from '../../analysis/replay/compare';
import { badDaysOf, momentOf, runsOfDay, unitsOut, type BadDay, type Moment } from '../../analysis/replay/day';
import { matchOf } from '../../analysis/replay/match';
import type { Model } from '../../analysis/replay/model/model';
import { outcomeOf } from '../../analysis/replay/outcome';
import { summaryOf } from '../../analysis/replay/summary';
import { following, modelFor, repeatsFor, scheduleFor, trialOf, type Trial } from '../../analysis/replay/trial';
import type { Match, ReplayComparison, ReplayQuestion, ReplaySummary } from '../../analysis/replay/types';
import { withStationsClosed } from '../../analysis/what-if/stations';
import { dayStart } from '../../county/history/filter';
import { loadOverlay } from '../../geo/overlay';
import { proposedPlan } from '../../plan/proposals/apply';
import type { Plan } from '../../plan/types';
import { inSteps } from '../prepare';
import type { Workbench } from '../workbench';

export interface PlansQuestion extends ReplayQuestion {
  /** Proposals by name, or '' for the adopted plan. Unless told, it is from the adopted plan to the open proposal. */
  before?: string;
  after?: string;
  /** In the second plan. */
  closeStations?: readonly string[];
}

export type Side = 'before' | 'after';

function plansOf(
  { plan, adopted }: Workbench,
  { before = '', after = plan.openProposal, closeStations = [] }: PlansQuestion,
): [Plan, Plan] {
  return [proposedPlan(adopted, before), withStationsClosed(proposedPlan(adopted, after), closeStations)];
}

export async function summary(bench: Workbench, question: PlansQuestion): Promise<ReplaySummary> {
  return inSteps(bench, summaryOf(await bench.database(), bench.adopted, plansOf(bench, question)[1], question));
}

export async function match(bench: Workbench, question: ReplayQuestion): Promise<Match | null> {
  return inSteps(bench, matchOf(await bench.database(), bench.adopted, question));
}

export async function comparison(bench: Workbench, question: PlansQuestion): Promise<ReplayComparison> {
  return inSteps(bench, compareOnCalls(await bench.database(), bench.adopted, plansOf(bench, question), question));
}

/** What the day of one of the two plans is watched from. */
async function watched(bench: Workbench, question: PlansQuestion, side: Side): Promise<[Trial, Model, Schedule]> {
  const db = await bench.database();
  const trial = await inSteps(bench, trialOf(db, bench.adopted, following(bench.adopted, question)));
  const plans = plansOf(bench, question);
  const [before, after] = growthsOf(plans, question);
  return [
    trial,
    modelFor(db, trial, plans[side === 'before' ? 0 : 1]),
    scheduleFor(trial, side === 'before' ? before : after),
  ];
}

/** Those of the second plan. */
export async function badDays(bench: Workbench, question: PlansQuestion): Promise<BadDay[]> {
  const [trial, model, schedule] = await watched(bench, question, 'after');
  return badDaysOf(trial, await inSteps(bench, outcomeOf(trial, model, schedule, repeatsFor(trial, question.repeats))));
}

/** For each minute of a day, the units that are out. */
export async function day(bench: Workbench, question: PlansQuestion, side: Side, date: string): Promise<number[]> {
  return unitsOut(runsOfDay(...(await watched(bench, question, side)), dayStart(date)));
}

export async function moment(
  bench: Workbench,
  question: PlansQuestion,
  side: Side,
  date: string,
  minute: number,
): Promise<Moment> {
  const [trial, model, schedule] = await watched(bench, question, side);
  return momentOf(
    await bench.database(),
    model,
    trial.function,
    runsOfDay(trial, model, schedule, dayStart(date)),
    minute,
  );
}

/** To the open proposal, if there is one. */
export async function improvements(bench: Workbench, question: ImprovementQuestion): Promise<Improvements> {
  return inSteps(
    bench,
    findImprovements(await bench.database(), await loadOverlay(), bench.adopted, bench.plan, question),
  );
}
