import type { Line, LonLat } from '../../geo/types';
import type { Period } from '../../plan/types';

export interface NewStation {
  /** Blank for the next free id. */
  station: string;
  name: string;
  /** Blank when it is its own. */
  agency: string;
  position: LonLat;
  /** It gets one unit of each. */
  functions: readonly string[];
}

export interface Closure {
  /** On or beside the road. */
  position: LonLat;
  /** A barrier at the spot, as at a bridge, which leaves the houses on both hands in reach; or the whole block. */
  extent: 'spot' | 'block';
  /** Functions, or `*` for all. */
  to: readonly string[];
}

export interface PlannedRoad {
  name: string;
  points: Line;
  /** An end this near an ordinary road is moved onto it. */
  snapMiles: number;
  /** Otherwise it passes over the roads that it crosses. It always passes over a freeway. */
  joinsCrossed: boolean;
}

export type WhatIf =
  | ({ kind: 'add-station' } & NewStation)
  | { kind: 'close-station'; station: string }
  | { kind: 'move-station'; station: string; position: LonLat }
  /** A blank `unit` is named for its function and station. */
  | { kind: 'add-unit'; unit: string; function: string; station: string; staffed?: Period | '' }
  /** Blank for all hours. */
  | { kind: 'staff-unit'; unit: string; staffed: Period | '' }
  /** A crew waits in the station for that part of the day. */
  | { kind: 'staff-station'; station: string; period: Period }
  | { kind: 'move-unit'; unit: string; station: string }
  | { kind: 'remove-unit'; unit: string }
  | ({ kind: 'close-road' } & Closure)
  | { kind: 'reopen-road'; road: number }
  /** The nearest road that is not driven for its status. */
  | { kind: 'open-road'; position: LonLat }
  | ({ kind: 'add-road' } & PlannedRoad);
