import type { AreaChoice } from '../../county/demand/types';
import type { HistoryFilter } from '../../county/history/filter';

/** The one filter of every view of the history. */
export interface HistoryQuestion extends HistoryFilter {
  /** The policy's name for it where it is mapped, else the records' own. */
  type?: string;
  area?: AreaChoice;
}

export const INTERVALS = ['handling', 'turnout', 'travel', 'total'] as const;
export type Interval = (typeof INTERVALS)[number];

/** Whose times: each call's first unit to arrive, the unit that completed its alarm, or every unit sent. */
export const SUBJECTS = ['first', 'alarm', 'every'] as const;
export type Subject = (typeof SUBJECTS)[number];

/** The station and the unit are those that came. The agency, box and municipality are where the call was. */
export const CUTS = ['agency', 'station', 'unit', 'box', 'municipality', 'type', 'hour', 'month'] as const;
export type Cut = (typeof CUTS)[number];

/** With fewer, a 90th percentile is one of the two slowest runs, and nothing is judged. */
export const FEW = 20;

/** In seconds, of the `count` intervals that were kept. All are null when there are none. */
export interface Spread {
  count: number;
  median: number | null;
  p90: number | null;
  /** The share at or under the target. */
  within: number | null;
}

export interface IntervalFigures extends Spread {
  /** `noArrival` is the calls whose first unit, or whose full alarm, has no arrival on record. */
  leftOut: { noArrival: number; missing: number; zeroOrLess: number; overLimit: number };
}

export type Intervals = Record<Interval, IntervalFigures>;

export interface CutRow extends Spread {
  /** Blank for the row of those that have none. */
  id: string;
  name: string;
}

export interface HistorySummary {
  calls: number;
  runs: number;
  /** Of each call. */
  handling: IntervalFigures;
  /** Of every run. */
  turnout: IntervalFigures;
  travel: IntervalFigures;
  /** Of each call's first unit. The travel's `within` is the share at or under 240 s, whatever the plan's target. */
  firstTurnout: IntervalFigures;
  firstTravel: IntervalFigures;
  total: IntervalFigures;
  fullAlarm: Intervals;
  units: { unit: string; runs: number }[];
  notes: string[];
}

export interface Covered {
  days: number;
  /** As YYYY-MM-DD. There are several where the records have holes. */
  stretches: { from: string; to: string }[];
}

/** What every view says beside its figures. */
export interface Basis {
  covered: Covered;
  notes: string[];
}

/** The calls in one cell of a grid, at their middle. */
export interface Cluster {
  lon: number;
  lat: number;
  calls: number;
}

export const CAUSES = ['handling', 'turnout', 'busy', 'far', 'slow', 'unknown'] as const;
export type Cause = (typeof CAUSES)[number];
