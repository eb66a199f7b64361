import { packProposal, unpackProposal } from '../../../formats/plan-file/proposal-files';
import { PROPOSAL_FORMAT } from '../../../formats/plan-file/proposal-kind';
import type { InputFile } from '../../../formats/source';
import type { Change } from '../../../plan/edits';
import { applyProposal, conflictCount, requireProposal } from '../../../plan/proposals/apply';
import { conflictsOf, looseEnds, type Conflict } from '../../../plan/proposals/conflicts';
import { freeProposalName } from '../../../plan/proposals/manage';
import { sameValue } from '../../../plan/proposals/same';
import { settleConflict, type Preference } from '../../../plan/proposals/settle';
import type { Adoption, Proposal } from '../../../plan/proposals/types';
import { listed } from '../../../plan/words';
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

export function proposalList({ plan, adopted }: Workbench): ProposalList {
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
export function proposalReview({ plan, adopted }: Workbench): ProposalReview | null {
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

/** Of the open proposal. */
export async function settleProposalConflict(
  { plan, adopted }: Workbench,
  id: string,
  prefer: Preference,
): Promise<Change> {
  const proposal = requireProposal(adopted, plan.openProposal);
  const { tables, settings } = await settleConflict(adopted, proposal, id, prefer);
  const conflict = conflictsOf(adopted, proposal, applyProposal(adopted, proposal)).find((one) => one.id === id);
  const what = listed(conflict?.clashes.map(({ title }) => title) ?? [], 2);
  const label = `${prefer === 'plan' ? 'keep the adopted plan’s' : 'use the proposal’s'} ${what}`;
  const values = { tables, settings, steps: [...proposal.steps, label] };
  return { label, edits: [], manage: { kind: 'update-proposal', name: proposal.name, values } };
}

export function proposalFile({ adopted }: Workbench, name: string): InputFile {
  const proposal = requireProposal(adopted, name);
  return { name: `${proposal.name}.${PROPOSAL_FORMAT}`, bytes: packProposal(proposal) };
}

/** A file that is opened twice is not added twice. */
export function openProposalFile({ adopted }: Workbench, file: InputFile): Change {
  const proposal = unpackProposal(file);
  const twin = adopted.proposals.find((other) => sameValue({ ...other, name: proposal.name }, proposal));
  const name = twin?.name ?? freeProposalName(adopted, proposal.name);
  const manage: Change['manage'] = twin ? { kind: 'open-proposal', name } : { kind: 'add-proposal', proposal };
  return { label: `open the proposal “${name}”`, edits: [], manage };
}
