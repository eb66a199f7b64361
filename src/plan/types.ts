import type { Area, Line } from '../geo/types';
import type { PolicySettings } from './policy/settings';
import type { StandardSettings } from './standards/settings';

// A row's keys are its table's column names in docs/plan-format.md. Missing text is '', a missing number null.

/** A path (footway, stairs, cycle or bridle path) is drawn and may have addresses, but is never driven. */
export type RoadClass = 'freeway' | 'ramp' | 'major' | 'minor' | 'local' | 'service' | 'path';

/** Odd, even or both. */
export type Parity = 'O' | 'E' | 'B';

export type Alarm = '1' | 'W' | '2' | '3' | '4' | '5';

export type Period = 'day' | 'night';

/** Only what is in service is ever due. `support` is a site that is no fire house: dispatch, training or supply. */
export type ServiceStatus = 'in-service' | 'out-of-service' | 'reserve' | 'retired' | 'proposed' | 'support';

/** Units asked for, by function. A blank cell has no key. */
export type Counts = Readonly<Record<string, number>>;

export interface Road {
  name: string;
  /** Other names that it goes by: a route number, the guide's spelling. */
  alias: readonly string[];
  left_from: number | null;
  left_to: number | null;
  right_from: number | null;
  right_to: number | null;
  /** When blank, the ends of the range tell. */
  left_parity: Parity | '';
  right_parity: Parity | '';
  left_community: string;
  right_community: string;
  left_zip: string;
  right_zip: string;
  left_esn: string;
  right_esn: string;
  /** FT runs with the line, TF against it, and B both ways. */
  oneway: 'B' | 'FT' | 'TF';
  class: RoadClass;
  from_level: number | null;
  to_level: number | null;
  /** The functions that may not drive it; `*` closes it to all. */
  closed_to: readonly string[];
  line: Line;
}

export interface Station {
  station: string;
  name: string;
  agency: string;
  /** Null while the station has only an address that could not be placed. */
  lon: number | null;
  lat: number | null;
  address: string;
  community: string;
  /** Where its units join the loaded roads, if not at the nearest spot: another driveway, or the county line. */
  access_lon: number | null;
  access_lat: number | null;
  /** Miles driven before the access point, for a station whose own roads are not loaded. */
  entry_miles: number | null;
  /** Minutes from the alert to leaving the station. */
  turnout_day: number | null;
  turnout_night: number | null;
  /** The staff who turn out from it. */
  crew_day: number | null;
  crew_night: number | null;
  status: ServiceStatus;
}

export interface Unit {
  unit: string;
  station: string;
  function: readonly string[];
  /** Units of one station with the same crew go one at a time. */
  crew: string;
  /** Blank when it is staffed at all hours. */
  staffed: Period | '';
  status: ServiceStatus;
}

export interface Agency {
  agency: string;
  name: string;
  talkgroup: string;
  /** Its officer's radio id, and its municipal chief's number. Command may go by either. */
  officer: string;
  municipal_chief: string;
  /** What it works on when it is alone, and what it shares with its municipality's other agencies. */
  private_talkgroup: string;
  municipal_talkgroup: string;
}

export interface Talkgroup {
  talkgroup: string;
  ops: readonly string[];
}

export interface Box {
  box: string;
  name: string;
  agency: string;
  agency_box: string;
  /** Blank for the home agency's. */
  talkgroup: string;
  esn: string;
  measure_lon: number | null;
  measure_lat: number | null;
  /** The day that its last adopted change takes effect, as YYYY-MM-DD. */
  effective: string;
  area: Area;
}

/** A site with its own box, placed by its area, else its point, else its address. */
export interface SpecialBox {
  box: string;
  name: string;
  agency: string;
  address: string;
  community: string;
  lon: number | null;
  lat: number | null;
  effective: string;
  area: Area | null;
}

export interface GuideRow {
  street: string;
  low: number;
  high: number;
  parity: Parity;
  community: string;
  esn: string;
  box: string;
}

export interface EsnBox {
  esn: string;
  box: string;
}

export interface AddressPoint {
  number: number;
  /** What follows the number: `A`, `1/2`. */
  suffix: string;
  street: string;
  /** Apartment, suite or lot. */
  apartment: string;
  community: string;
  zip: string;
  lon: number;
  lat: number;
}

export interface MileMarker {
  route: string;
  direction: 'NB' | 'SB' | 'EB' | 'WB' | '';
  mile: number;
  lon: number;
  lat: number;
}

/** One place in a chief's list. It names a unit, or else a whole station. */
export interface RunCardRow {
  run_card: string;
  agency: string;
  function: string;
  rank: number;
  unit: string;
  station: string;
}

export interface ResponseRow {
  /** Box ids, or `*` for the whole county. */
  box: readonly string[];
  /** An incident type, or `DEFAULT`. */
  incident_type: string;
  alarm: Alarm;
  period: Period;
  /** Blank for mileage order. */
  run_card: string;
  counts: Counts;
}

export interface TaskForce {
  box: readonly string[];
  name: string;
  run_card: string;
  /** Named units and whole companies that it always has. */
  units: readonly string[];
  stations: readonly string[];
  /** Other task forces that come with it. */
  brings: readonly string[];
  counts: Counts;
}

/** One choice of unit to cover a station: on an agency's own list, or with boxes and an alarm, on their card. */
export interface TransferRow {
  agency: string;
  box: readonly string[];
  alarm: Alarm | '';
  station: string;
  function: string;
  rank: number;
  unit: string;
}

/** A census block or tract, at its centre. */
export interface PopulationBlock {
  population: number;
  lon: number;
  lat: number;
  area: Area | null;
}

export interface Call {
  lon: number;
  lat: number;
  weight: number | null;
  time: string;
  type: string;
}

/** A river or lake for the base map. No result depends on it. */
export interface Water {
  name: string;
  line: Line | null;
  area: Area | null;
}

/** A finding of the checks that the planner has accepted. */
export interface Exception {
  code: string;
  key: string;
  note: string;
}

export interface RowOf {
  roads: Road;
  stations: Station;
  units: Unit;
  agencies: Agency;
  talkgroups: Talkgroup;
  boxes: Box;
  'special-boxes': SpecialBox;
  guide: GuideRow;
  'esn-boxes': EsnBox;
  addresses: AddressPoint;
  'mile-markers': MileMarker;
  'run-cards': RunCardRow;
  responses: ResponseRow;
  'task-forces': TaskForce;
  transfers: TransferRow;
  calls: Call;
  population: PopulationBlock;
  water: Water;
  exceptions: Exception;
}

export type Role = keyof RowOf;

export type Tables = { readonly [R in Role]: readonly Readonly<RowOf[R]>[] };

export interface Settings extends PolicySettings, StandardSettings {
  /** Drive one-way streets in both directions. */
  readonly ignoreOneWays: boolean;
  /** Join lines that cross in the middle of both, for a layer that was never split at its junctions. */
  readonly joinCrossings: boolean;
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
