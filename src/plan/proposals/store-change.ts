import { applyEdits, type Change } from '../edits';
import type { Plan } from '../types';
import { adoptedPlan, requireProposal } from './apply';
import { manageProposals, withoutConflicts } from './manage';
import { recordEdit } from './record';

/** The stored plan after a change. Its edits go to the open proposal if there is one, or if the change needs one. */
export function storeChange(stored: Plan, change: Change): Plan {
  // The plan's name is no part of any proposal.
  const renames = change.edits.filter((edit) => edit.kind === 'rename-plan');
  const edits = change.edits.filter((edit) => edit.kind !== 'rename-plan');
  let plan = applyEdits(change.manage ? manageProposals(stored, change.manage) : stored, renames);
  if (edits.length === 0) return plan;
  if (!plan.openProposal) {
    if (change.proposal === undefined) return applyEdits(plan, edits);
    plan = manageProposals(plan, { kind: 'start-proposal', name: change.proposal });
  }
  const proposal = requireProposal(plan, plan.openProposal);
  const shown = withoutConflicts(plan, proposal, 'change it further').plan;
  const recorded = recordEdit(adoptedPlan(plan), proposal, shown, applyEdits(shown, edits));
  const values = { ...recorded, steps: [...proposal.steps, change.label] };
  return manageProposals(plan, { kind: 'update-proposal', name: proposal.name, values });
}
