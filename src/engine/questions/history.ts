import { recordedAidOf } from '../../analysis/history/aid';
import { callColumns, prioritiesOf, typesOf } from '../../analysis/history/calls';
import { coveredBy } from '../../analysis/history/covered';
import { cutOf } from '../../analysis/history/cuts';
import { callDemandOf } from '../../analysis/history/demand';
import { lateCallsOf } from '../../analysis/history/late';
import { noShowsOf } from '../../analysis/history/no-shows';
import { reliabilityOf } from '../../analysis/history/reliability';
import { firstUnitsOf } from '../../analysis/history/responses';
import { summaryOf } from '../../analysis/history/summary';
import { timesOf } from '../../analysis/history/times';
import type { Covered, HistoryQuestion, HistorySummary } from '../../analysis/history/types';
import { unitsOf } from '../../analysis/history/units';
import { workloadOf } from '../../analysis/history/utilisation';
import { boxesOf } from '../../county/boxes';
import { historyOf } from '../../county/history/runs';
import type { Database } from '../../db/database';
import type { Area } from '../../geo/types';
import { InputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import { prepare, type Preparation } from '../prepare';
import type { Workbench } from '../workbench';

const STAGES: Preparation[] = [
  ['Reading the runs', historyOf],
  ['Finding the box of each call', callColumns],
  ['Finding each call’s first unit', firstUnitsOf],
];

function onHistory<Rest extends unknown[], Result>(
  work: (db: Database, plan: Plan, ...rest: Rest) => Result,
): (bench: Workbench, ...rest: Rest) => Promise<Result> {
  return async (bench, ...rest) => work(await prepare(bench, STAGES, 'Adding up the calls'), bench.plan, ...rest);
}

export const times = onHistory(timesOf);
export const cut = onHistory(cutOf);
export const demand = onHistory(callDemandOf);
export const workload = onHistory(workloadOf);
export const reliability = onHistory(reliabilityOf);
export const noShows = onHistory(noShowsOf);
export const late = onHistory(lateCallsOf);
export const aid = onHistory(recordedAidOf);

export async function summary(bench: Workbench, question: HistoryQuestion): Promise<HistorySummary> {
  if (!bench.plan['unit-runs'].length)
    throw new InputError('The plan has no call history. Import a CAD export with each unit’s times, with --calls.');
  return onHistory(summaryOf)(bench, question);
}

/** What the history can be narrowed to. */
export function choices({
  plan,
}: Workbench): Record<'functions' | 'priorities' | 'types', string[]> & { covered: Covered } {
  return {
    functions: unitsOf(plan).functions.filter(Boolean),
    priorities: prioritiesOf(plan.calls).names.filter(Boolean),
    types: typesOf(plan).names.filter(Boolean),
    covered: coveredBy(plan, {}),
  };
}

/** For the maps that shade boxes. They are asked for once, whatever the filter. */
export function boxAreas({ plan }: Workbench): { id: string; agency: string; area: Area }[] {
  return boxesOf(plan).all.flatMap(({ id, agency, area }) => (area ? { id, agency, area } : []));
}
