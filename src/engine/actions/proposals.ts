import { unpackProposal } from '../../formats/plan-file/proposal-files';
import type { InputFile } from '../../formats/source';
import type { Change, ProposalEdit } from '../../plan/edits';
import { applyProposal, requireProposal } from '../../plan/proposals/apply';
import { conflictsOf } from '../../plan/proposals/conflicts';
import { freeProposalName } from '../../plan/proposals/manage';
import { settleConflict, type Preference } from '../../plan/proposals/settle';
import { sameValue } from '../../plan/same';
import { listed } from '../../plan/words';
import type { Workbench } from '../workbench';

/** Of the open proposal. */
export async function settle({ plan, adopted }: Workbench, id: string, prefer: Preference): Promise<Change> {
  const proposal = requireProposal(adopted, plan.openProposal);
  const { tables, settings } = await settleConflict(adopted, proposal, id, prefer);
  const conflict = conflictsOf(adopted, proposal, applyProposal(adopted, proposal)).find((one) => one.id === id);
  const what = listed(conflict?.clashes.map(({ title }) => title) ?? [], 2);
  const label = `${prefer === 'plan' ? 'keep the adopted plan’s' : 'use the proposal’s'} ${what}`;
  const values = { tables, settings, steps: [...proposal.steps, label] };
  return { label, edits: [], manage: { kind: 'update-proposal', name: proposal.name, values } };
}

/** A file that is opened twice is not added twice. */
export function openFile({ adopted }: Workbench, file: InputFile): Change {
  const proposal = unpackProposal(file);
  const twin = adopted.proposals.find((other) => sameValue({ ...other, name: proposal.name }, proposal));
  const name = twin?.name ?? freeProposalName(adopted, proposal.name);
  const manage: Change['manage'] = twin ? { kind: 'open-proposal', name } : { kind: 'add-proposal', proposal };
  return { label: `open the proposal “${name}”`, edits: [], manage };
}

/** Starts, opens, renames, removes or adopts one. `label` names the undo step. */
export function manage(_: Workbench, label: string, edit: ProposalEdit): Change {
  return { label, edits: [], manage: edit };
}
