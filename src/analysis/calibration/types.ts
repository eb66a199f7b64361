import type { TravelFit } from '../../plan/travel/model';

/** Which calls to fit to. With no priorities, the plan's emergencies. Dates are of receipt, and inclusive. */
export interface FitQuestion {
  priorities?: readonly string[];
  from?: string;
  to?: string;
}

/** Why a run's travel is not fitted to. It counts under the first that applies. */
export type LeftOut = 'noTravel' | 'noStation' | 'ambulance' | 'noMiles' | 'elsewhere';

export interface Calibration {
  /** Null when the records cannot bear one, and `problem` says why. */
  fit: TravelFit | null;
  problem: 'too-few' | 'no-pace' | null;
  /** The runs to the calls that were asked for, and those of them that can be fitted to. */
  runs: number;
  usable: number;
  leftOut: Record<LeftOut, number>;
}

/** With fewer, the slow tail that a standard turns on rests on a handful of runs, and too few are left to try it on. */
export const LEAST_RUNS = 100;

/** With too few in all, turnout is not fitted. A period with too few takes the median of all hours. */
export const LEAST_TURNOUTS = { all: 30, inPeriod: 10 };
