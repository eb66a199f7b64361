import type { ProposalEdit } from '../edits';
import { InputError } from '../errors';
import { rowsOf } from '../schema';
import type { Plan, Proposal, Row } from '../types';
import { counted } from '../words';
import { adoptedPlan, applyProposal, conflictCount, findProposal, requireProposal, type Applied } from './apply';
import { isDate, LONGEST_NAME } from './limits';

const tidyName = (name: string): string => name.trim().replace(/\s+/g, ' ').slice(0, LONGEST_NAME).trim();

/** The name, or if the plan has it already, the name with the first free number. */
export function freeProposalName(plan: Plan, wanted: string): string {
  const name = tidyName(wanted) || 'Proposal';
  let free = name;
  for (let number = 2; findProposal(plan, free); number++) free = `${name.slice(0, LONGEST_NAME - 8)} (${number})`;
  return free;
}

/** `doing` reads well after "before you". */
export function withoutConflicts(stored: Plan, proposal: Proposal, doing: string): Applied {
  const applied = applyProposal(adoptedPlan(stored), proposal);
  const count = conflictCount(applied);
  if (count === 0) return applied;
  throw new InputError(
    `The proposal “${proposal.name}” has ${counted(count, 'conflict')} with the adopted plan. ` +
      `Settle ${count === 1 ? 'it' : 'them'} under Boxes, Proposals before you ${doing}.`,
  );
}

function add(plan: Plan, proposal: Proposal): Plan {
  const name = freeProposalName(plan, proposal.name);
  return { ...plan, proposals: [...plan.proposals, { ...proposal, name }], openProposal: name };
}

function update(plan: Plan, old: Proposal, values: Partial<Proposal>): Plan {
  const name = tidyName(values.name ?? old.name);
  if (!name) throw new InputError('A proposal needs a name.');
  if ((findProposal(plan, name) ?? old) !== old) {
    throw new InputError(`There is already a proposal “${name}”. Give another name.`);
  }
  return {
    ...plan,
    proposals: plan.proposals.map((other) => (other === old ? { ...old, ...values, name } : other)),
    openProposal: plan.openProposal === old.name ? name : plan.openProposal,
  };
}

function remove(plan: Plan, old: Proposal): Plan {
  const openProposal = plan.openProposal === old.name ? '' : plan.openProposal;
  return { ...plan, proposals: plan.proposals.filter((other) => other !== old), openProposal };
}

function adopt(stored: Plan, proposal: Proposal, effective: string): Plan {
  if (!isDate(effective)) throw new InputError(`“${effective}” is not a date. Write it as YYYY-MM-DD.`);
  const { plan } = withoutConflicts(stored, proposal, 'adopt it');
  const dated = (['boxes', 'special-boxes'] as const).map((role): [string, readonly Row[]] => {
    const [old, rows] = [new Set(rowsOf(stored, role)), rowsOf(plan, role)];
    return [role, plan[role] === stored[role] ? rows : rows.map((row) => (old.has(row) ? row : { ...row, effective }))];
  });
  const { name, note, steps } = proposal;
  const adoptions = [...stored.adoptions, { name, note, steps, effective }];
  return remove({ ...plan, ...Object.fromEntries(dated), adoptions }, proposal);
}

export function manageProposals(stored: Plan, edit: ProposalEdit): Plan {
  switch (edit.kind) {
    case 'start-proposal': {
      const nothing = { steps: [], tables: {}, settings: { before: {}, after: {} }, sources: {} };
      return add(stored, { name: edit.name, note: '', madeOn: stored.name, ...nothing });
    }
    case 'add-proposal':
      return add(stored, edit.proposal);
    case 'open-proposal':
      return { ...stored, openProposal: edit.name && requireProposal(stored, edit.name).name };
    case 'update-proposal':
      return update(stored, requireProposal(stored, edit.name), edit.values);
    case 'remove-proposal':
      return remove(stored, requireProposal(stored, edit.name));
    case 'adopt-proposal':
      return adopt(stored, requireProposal(stored, edit.name), edit.effective);
  }
}
