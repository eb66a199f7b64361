import type { Plan, Proposal, Role, RowOf, Settings, TableSource } from './types';

type TableEdit<R extends Role> =
  | { kind: 'add-rows'; role: R; rows: readonly RowOf[R][] }
  | { kind: 'update-row'; role: R; index: number; values: Partial<RowOf[R]> }
  | { kind: 'remove-rows'; role: R; indexes: readonly number[] }
  | { kind: 'replace-table'; role: R; rows: readonly RowOf[R][]; source?: TableSource };

/** A small serialisable record of one alteration to a plan. */
export type Edit =
  | { [R in Role]: TableEdit<R> }[Role]
  | { kind: 'settings'; values: Partial<Settings> }
  | { kind: 'rename-plan'; name: string };

/** One undo step. The label reads well after "Undo": "add Station 12". */
export interface Change {
  label: string;
  edits: readonly Edit[];
  /** It may not go straight into the adopted plan. With no proposal open, one of this name is started for it. */
  proposal?: string;
  /** Something done to a proposal itself, such as opening or adopting it, before the edits. */
  manage?: ProposalEdit;
}

function applyEdit(plan: Plan, edit: Edit): Plan {
  if (edit.kind === 'settings') return { ...plan, settings: { ...plan.settings, ...edit.values } };
  if (edit.kind === 'rename-plan') return { ...plan, name: edit.name };
  const rows: readonly object[] = plan[edit.role];
  switch (edit.kind) {
    case 'add-rows':
      return { ...plan, [edit.role]: rows.concat(edit.rows) };
    case 'update-row':
      return { ...plan, [edit.role]: rows.with(edit.index, { ...rows[edit.index], ...edit.values }) };
    case 'remove-rows': {
      const removed = new Set(edit.indexes);
      return { ...plan, [edit.role]: rows.filter((_, index) => !removed.has(index)) };
    }
    case 'replace-table': {
      const sources = edit.source ? { ...plan.sources, [edit.role]: edit.source } : plan.sources;
      return { ...plan, [edit.role]: edit.rows, sources };
    }
  }
}

export function applyEdits(plan: Plan, edits: readonly Edit[]): Plan {
  return edits.reduce(applyEdit, plan);
}

/** Edits of the proposals themselves, rather than of the tables. */
export type ProposalEdit =
  /** It is opened too. A name that is taken gets a number. */
  | { kind: 'start-proposal'; name: string }
  | { kind: 'add-proposal'; proposal: Proposal }
  /** A blank name goes back to the adopted plan. */
  | { kind: 'open-proposal'; name: string }
  | { kind: 'update-proposal'; name: string; values: Partial<Proposal> }
  | { kind: 'remove-proposal'; name: string }
  | { kind: 'adopt-proposal'; name: string; effective: string };
