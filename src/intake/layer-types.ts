import type { Bounds, Line } from '../geo/types';
import type { Role, RowOf } from '../plan/types';

/** `points` are places to measure to. They are read like a table, but are no part of a plan. */
export type IntakeRole = Role | 'points';

export interface NamedPoint {
  point: string;
  lon: number;
  lat: number;
}

export type IntakeRowOf = RowOf & { points: NamedPoint };

/** Something that keeps a layer from loading. */
export interface Problem {
  /** Whole sentences that name neither the file nor a flag, so that the app and the command can both show them. */
  message: string;
  /** Choose a column, a coordinate system or the layer's role, give another answer, or else correct the file. */
  remedy: 'field' | 'answer' | 'crs' | 'role' | 'file';
  /** Our column, when choosing another for it would fix this. */
  column?: string;
}

/** What a layer is loaded beside. */
export interface Surroundings {
  roads: readonly { line: Line }[];
  /** The open plan gives only a sample of its roads. */
  hasAllRoads?: boolean;
  /** Where the county's other layers lie. */
  target: Bounds | null;
  /** For a roster that shares its rows with the stations, the id that each row's station was given. */
  stationAt?: ReadonlyMap<number, string>;
  /** Someone sees the questions before the load, so a likely answer may be taken that the command would not take. */
  canAsk: boolean;
}
