import { compareOnCalls } from '../../analysis/replay/compare';
import { matchOf } from '../../analysis/replay/match';
import { summaryOf } from '../../analysis/replay/summary';
import type { Match, ReplayComparison, ReplayQuestion, ReplaySummary } from '../../analysis/replay/types';
import { closeStation } from '../../analysis/what-if/stations';
import { stage } from '../../cache/stage';
import { applyEdits } from '../../plan/edits';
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

const withClosed = stage((plan: Plan, json: string): Plan =>
  (JSON.parse(json) as string[]).reduce((rest, name) => applyEdits(rest, closeStation(rest, name).edits), plan),
);

function plansOf(
  { plan, adopted }: Workbench,
  { before = '', after = plan.openProposal, closeStations = [] }: PlansQuestion,
): [Plan, Plan] {
  return [
    proposedPlan(adopted, before),
    withClosed(proposedPlan(adopted, after), JSON.stringify([...new Set(closeStations)])),
  ];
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
