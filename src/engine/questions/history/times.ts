import { cutOf, type CutQuestion } from '../../../analysis/history/cuts';
import { summaryOf } from '../../../analysis/history/summary';
import type { CutRow, HistoryQuestion, HistorySummary } from '../../../analysis/history/types';
import { InputError } from '../../../plan/errors';
import type { Workbench } from '../../workbench';

export async function summary({ plan, database }: Workbench, question: HistoryQuestion): Promise<HistorySummary> {
  if (!plan['unit-runs'].length)
    throw new InputError('The plan has no call history. Import a CAD export with each unit’s times, with --calls.');
  return summaryOf(await database(), plan, question);
}

export async function cut(
  { plan, database }: Workbench,
  question: HistoryQuestion,
  by: CutQuestion,
): Promise<CutRow[]> {
  return cutOf(await database(), plan, question, by);
}
