import type { LonLat } from '../../geo/types';
import type { Covered, HistoryQuestion, Spread } from '../history/types';

/** Calls to invent for a plan that has no history. */
interface DrawnCalls {
  perDay: number;
  /** The mean time that an engine stays. */
  minutes: number;
}

export const USUAL_DRAWN_MINUTES = 30;

/** Every call in the dates keeps units busy. The rest of the filter chooses what is reported. */
export interface ReplayQuestion extends HistoryQuestion {
  /** Each call asks for the first alarm of the plan's responses, and not for what was really dispatched. */
  byResponses?: boolean;
  /** Typical times, and no chance. */
  exact?: boolean;
  seed?: number;
  repeats?: number;
  drawn?: DrawnCalls;
  /** More calls, as a share of those there were: 0.2 is a fifth more. */
  growth?: number;
}

/** Long work, which tells before each part what that does and the share of the whole that is done. */
export type Steps<Result> = Generator<[text: string, share: number], Result>;

/** What goes with any figure from a replay. */
export interface ReplayBasis {
  covered: Covered;
  repeats: number;
  seed: number;
  /** The calls are invented. */
  isDrawn: boolean;
  /** How the replay was run, in a few sentences. */
  method: string;
  /** What was assumed, and what was left out. */
  notes: string[];
}

/** Counts are means over the repeats. */
export interface ReplaySummary extends ReplayBasis {
  calls: number;
  runs: number;
  turnout: Spread;
  travel: Spread;
  firstTurnout: Spread;
  /** Its `within` is the share at or under 240 s. A call that no unit could reach counts against it. */
  firstTravel: Spread;
  /** From receipt, with the call's recorded handling. */
  total: Spread;
  /** The calls that wanted a unit on scene, and had none that was free and had a route. */
  unreached: number;
  units: { unit: string; runs: number }[];
  /** The recorded functions that the roster lacks. */
  leftOut: { function: string; runs: number }[];
  /** Only in an exact replay. */
  dispatches?: { call: string; units: string[] }[];
}

type Matched = Pick<ReplaySummary, 'calls' | 'runs' | 'firstTravel' | 'total'>;

/** The replay of the adopted plan, beside the record. */
export interface Match {
  function: string;
  recorded: Matched;
  replayed: Matched;
  /** The share of the runs that the replay gives to the units that really made them, by their totals. */
  sameRuns: number | null;
  verdict: 'close' | 'rough' | 'poor' | 'few';
  /** The travel model is a fit, and the dates were among those that it was fitted to. */
  isFitted: boolean;
  isOnFittedDates: boolean;
  /** How often the records show the nearest free unit going where the card, which the replay follows, has another. */
  offCard: number;
}

/** With its 95% interval, which is null for too few calls. */
export interface Difference {
  change: number;
  interval: [low: number, high: number] | null;
  /** The interval holds zero, or there is none. */
  isWithinChance: boolean;
}

export interface BeforeAndAfter {
  before: number;
  after: number;
}

/** What a change does to the first unit of a function. Counts are means over the repeats. */
export interface Effect {
  /** Those that have a first unit in both plans, or wanted one. */
  calls: number;
  sooner: number;
  later: number;
  /** Summed over the calls that it comes later to. */
  secondsLost: number;
  /** The share whose travel is within the target. */
  within: BeforeAndAfter & Difference;
  /** The mean from dispatch to arrival. */
  seconds: BeforeAndAfter & Difference;
  /** The calls that no unit was free for, or had a route to, and the seconds that each counts for in the mean. */
  unreached: BeforeAndAfter & { seconds: number };
}

export interface UnitChange {
  unit: string;
  station: string;
  runs: BeforeAndAfter;
  /** The share of its time on calls. */
  utilisation: BeforeAndAfter;
}

/** In runs to another agency's box. */
export interface AidChange {
  agency: string;
  name: string;
  given: BeforeAndAfter;
  received: BeforeAndAfter;
}

/** The calls in one square of the history's grid. */
export interface CellChange {
  position: LonLat;
  calls: number;
  /** The mean change from dispatch to arrival. Below zero is sooner. */
  seconds: number;
}

export interface ReplayComparison extends ReplayBasis, Effect {
  function: string;
  targetSeconds: number;
  isEmergencies: boolean;
  growth: number;
  /** The plans are one, so the change is the growth alone. Otherwise both have the grown calls. */
  isGrowthAlone: boolean;
  /** Null for invented calls. */
  match: Match | null;
  cellMiles: number;
  cells: CellChange[];
  /** The largest change first. */
  units: UnitChange[];
  aid: AidChange[];
}

/** A box whose first free unit would be this much later than its first due is a hole. */
export const HOLE_MINUTES = 2;
