import { findPockets } from '../../../analysis/coverage/pockets';
import { verdictOf } from '../../../analysis/coverage/review';
import type { CoverageQuestion, Verdict } from '../../../analysis/coverage/types';
import { diagnose, whyUncovered, type Diagnosis } from '../../../analysis/fixes/diagnosis';
import type { Plan } from '../../../plan/types';
import { placeStages, prepare } from '../../prepare';
import type { Workbench } from '../../workbench';

/** Null when the review has no pocket of that rank. */
export async function pocketDiagnosis(
  { plan, database }: Workbench,
  question: CoverageQuestion,
  rank: number,
): Promise<Diagnosis | null> {
  const db = await database();
  const found = findPockets(db, plan, question)[rank - 1];
  return found ? diagnose(db, plan, question, found.members) : null;
}

/** Why the area's uncovered places are so. */
export async function coverageCauses({ plan, database }: Workbench, question: CoverageQuestion): Promise<string[]> {
  return whyUncovered(await database(), plan, question);
}

/** A review of the adopted plan and of the open proposal. */
export async function coverageShift(
  bench: Workbench,
  question: CoverageQuestion,
): Promise<Record<'before' | 'after', Record<'closest' | 'cards', Verdict>>> {
  const review = async (plan: Plan, cards: boolean): Promise<Verdict> => {
    const db = await prepare({ ...bench, plan }, placeStages(question.weigh), 'Measuring the drives');
    return verdictOf(db, plan, { ...question, cards });
  };
  const both = async (plan: Plan): Promise<Record<'closest' | 'cards', Verdict>> => ({
    closest: await review(plan, false),
    cards: await review(plan, true),
  });
  const [before, after] = [await both(bench.adopted), await both(bench.plan)];
  return { before, after };
}
