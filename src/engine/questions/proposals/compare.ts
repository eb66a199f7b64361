import { addressChanges, leadingComparison } from '../../../analysis/compare/compare-plans';
import { homesOf } from '../../../analysis/compare/homes';
import type { Comparison } from '../../../analysis/compare/types';
import { proposedPlan } from '../../../plan/proposals/apply';
import type { Plan } from '../../../plan/types';
import type { Workbench } from '../../workbench';
import { addressTable, type AddressTable } from './address-table';

export interface ComparisonQuestion {
  /** Proposals by name, or '' for the adopted plan. Unless told, it is from the adopted plan to the open proposal. */
  from?: string;
  to?: string;
  /** The function whose first-due unit is followed. */
  function?: string;
}

function plansOf(
  { plan, adopted }: Workbench,
  { from = '', to = plan.openProposal }: ComparisonQuestion,
): [Plan, Plan] {
  return [proposedPlan(adopted, from), proposedPlan(adopted, to)];
}

export function consequences(bench: Workbench, question: ComparisonQuestion = {}): Comparison {
  return leadingComparison(...plansOf(bench, question), question.function);
}

export function changedAddresses(
  bench: Workbench,
  question: ComparisonQuestion & { function: string },
): AddressTable & Pick<Comparison, 'basis'> {
  const [before, after] = plansOf(bench, question);
  return { ...addressTable(addressChanges(before, after, question.function)), basis: homesOf(before).basis };
}
