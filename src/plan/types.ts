import type { FeedSettings } from './feed-settings';
import type { HistorySettings } from './history-settings';
import type { PolicySettings } from './policy/settings';
import type { Role, Tables } from './rows';
import type { StandardSettings } from './standards/settings';
import type { TravelSettings } from './travel/model';

export type * from './rows';

export interface Settings extends PolicySettings, StandardSettings, HistorySettings, FeedSettings, TravelSettings {
  /** Drive one-way streets in both directions. */
  readonly ignoreOneWays: boolean;
  /** Join lines that cross in the middle of both, for a layer that was never split at its junctions. */
  readonly joinCrossings: boolean;
  /** In roads without levels, join a freeway to a street that crosses it at a shared vertex. */
  readonly joinOverpasses: boolean;
  /** Measure a box to its centre point, to the average position of its addresses, or by mean miles to all its demand. */
  readonly measureTo: 'centre' | 'addresses' | 'demand';
}

/** For each of our columns, the file's columns that fill it. Several are joined by spaces, as a street's parts are. */
export type ColumnChoices = Readonly<Record<string, readonly string[]>>;

/** Where a table came from, kept so that a newer version of the file loads the same way. */
export interface TableSource {
  readonly file: string;
  readonly layer: string;
  readonly columns: ColumnChoices;
  /** The file's coordinate system, as `EPSG:N` or WKT. Blank for a table without coordinates. */
  readonly crs: string;
  /** For fixed-width text: where each column starts, counting from 0. */
  readonly columnStarts?: readonly number[];
  /** What the user said that its codes mean, and answered to other questions. */
  readonly answers?: Readonly<Record<string, string>>;
  /** Some of its rows came from OpenStreetMap, whose licence asks for a credit. */
  readonly fromOpenStreetMap?: boolean;
}

/** An immutable value. An edit shares every table that it does not change, so identity tells what is stale. */
export interface Plan extends Tables, Proposals {
  readonly name: string;
  /** Invented data, which is labelled so wherever it is shown. */
  readonly fictional: boolean;
  /** An address to show first. */
  readonly example?: string;
  readonly settings: Settings;
  readonly sources: Readonly<Partial<Record<Role, TableSource>>>;
}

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
