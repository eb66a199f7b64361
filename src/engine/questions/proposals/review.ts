import { packProposal } from '../../../formats/plan-file/proposal-files';
import { PROPOSAL_FORMAT } from '../../../formats/plan-file/proposal-kind';
import type { InputFile } from '../../../formats/source';
import { applyProposal, conflictCount, requireProposal } from '../../../plan/proposals/apply';
import { conflictsOf, looseEnds, type Conflict } from '../../../plan/proposals/conflicts';
import type { Adoption, Proposal } from '../../../plan/types';
import type { Workbench } from '../../workbench';

export interface ProposalSummary extends Pick<Proposal, 'name' | 'note' | 'madeOn' | 'steps'> {
  conflicts: number;
}

export interface ProposalList {
  /** The name of the open one, or ''. */
  open: string;
  proposals: ProposalSummary[];
  adoptions: readonly Adoption[];
}

export function list({ plan, adopted }: Workbench): ProposalList {
  const proposals = adopted.proposals.map((proposal) => {
    const { name, note, madeOn, steps } = proposal;
    return { name, note, madeOn, steps, conflicts: conflictCount(applyProposal(adopted, proposal)) };
  });
  return { open: plan.openProposal, proposals, adoptions: adopted.adoptions };
}

export interface ProposalReview extends Omit<ProposalSummary, 'conflicts'> {
  conflicts: Conflict[];
  /** What to look at before adopting it. */
  warnings: string[];
  /** The adopted plan would be just as it is. */
  changesNothing: boolean;
}

/** Of the open proposal. Null when there is none. */
export function review({ plan, adopted }: Workbench): ProposalReview | null {
  if (!plan.openProposal) return null;
  const proposal = requireProposal(adopted, plan.openProposal);
  const applied = applyProposal(adopted, proposal);
  const { name, note, madeOn, steps } = proposal;
  const isForeign = madeOn !== '' && madeOn !== adopted.name;
  return {
    ...{ name, note, madeOn, steps },
    conflicts: conflictsOf(adopted, proposal, applied),
    warnings: [
      ...(isForeign ? [`It was made on a plan named “${madeOn}”, and this is “${adopted.name}”.`] : []),
      ...looseEnds(adopted, plan),
    ],
    changesNothing:
      plan.settings === adopted.settings && applied.items.every(({ role }) => plan[role] === adopted[role]),
  };
}

export function file({ adopted }: Workbench, name: string): InputFile {
  const proposal = requireProposal(adopted, name);
  return { name: `${proposal.name}.${PROPOSAL_FORMAT}`, bytes: packProposal(proposal) };
}
