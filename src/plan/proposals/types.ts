import type { Plan, Role, Settings } from '../types';

/** A row of any table. */
export type Row = Readonly<Record<string, unknown>>;

/**
 * What a proposal does to one table, by value, since row numbers mean nothing in a newer plan. Where it touches a box,
 * a street of the guide or a chief's list, it holds all of that thing's rows.
 */
export interface TablePatch {
  readonly removed: readonly Row[];
  readonly added: readonly Row[];
  /** Where each added row stands in the finished table. It keeps the order of rows, and decides nothing else. */
  readonly at: readonly number[];
}

export interface Proposal {
  /** No two in a plan are alike. */
  readonly name: string;
  /** Who asks for it, and why. */
  readonly note: string;
  /** The name of the plan that it was started on. */
  readonly madeOn: string;
  /** The labels of the edits that made it, for display. */
  readonly steps: readonly string[];
  readonly tables: Readonly<Partial<Record<Role, TablePatch>>>;
  /** Only those that it changes. */
  readonly settings: { readonly before: Partial<Settings>; readonly after: Partial<Settings> };
  /** Of the tables that were loaded into it. */
  readonly sources: Plan['sources'];
}

/** The record that a proposal leaves when it becomes part of the plan. */
export interface Adoption extends Pick<Proposal, 'name' | 'note' | 'steps'> {
  /** YYYY-MM-DD. */
  readonly effective: string;
}

/** The part of a plan that holds its proposals. */
export interface Proposals {
  readonly proposals: readonly Proposal[];
  /** The name of the one that edits go to, or ''. */
  readonly openProposal: string;
  /** Oldest first. */
  readonly adoptions: readonly Adoption[];
}

export const NO_PROPOSALS: Proposals = { proposals: [], openProposal: '', adoptions: [] };
