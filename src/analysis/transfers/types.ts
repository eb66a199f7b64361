import type { Period } from '../../plan/types';
import type { Weighing } from '../coverage/demand';

/** Cover is an available unit within so many road miles, or at one of the nearest N stations with the function. */
export type CoverRule = { miles: number } | { nearest: number };

/** A function to keep covered. */
export interface Watch {
  function: string;
  rule: CoverRule;
}

/** What counts as cover, and for whom. */
export interface CoverQuestion {
  watches: readonly Watch[];
  weigh?: Weighing;
  /** Without it, every unit is taken to be staffed. */
  period?: Period;
}

export interface Move {
  unit: string;
  /** A station. */
  to: string;
}

/** Where the units are now. Those not named are available at home. */
export interface UnitStatus {
  /** On an incident, or out of service. */
  busy: readonly string[];
  /** Transfers already made. A moved unit is not moved again. */
  moved?: readonly Move[];
}

/** The supervisor's limits. Each is off when absent. */
export interface Limits {
  /** Units that give cover where they are and may not be moved, nor their crews. */
  locked?: readonly string[];
  longestMiles?: number;
  /** Of each function, the available units that an agency keeps in its own stations. */
  agencyKeeps?: number;
  /** The demand that each move must win back. */
  leastGain?: number;
}
