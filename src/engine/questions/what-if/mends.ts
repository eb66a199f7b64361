import { diagnose, type Diagnosis } from '../../../analysis/coverage/diagnosis';
import { findPockets } from '../../../analysis/coverage/pockets';
import { verdictOf } from '../../../analysis/coverage/review';
import type { CoverageQuestion, Verdict } from '../../../analysis/coverage/types';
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

/** A review of the adopted plan and of the open proposal. */
export async function coverageShift(
  { plan, adopted, database }: Workbench,
  question: CoverageQuestion,
): Promise<Record<'before' | 'after', Record<'closest' | 'cards', Verdict>>> {
  const db = await database();
  const [before, after] = [adopted, plan].map((one) => ({
    closest: verdictOf(db, one, { ...question, cards: false }),
    cards: verdictOf(db, one, { ...question, cards: true }),
  }));
  return { before, after };
}
