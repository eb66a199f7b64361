import type { Whereabouts } from '../../county/crews';
import type { Weighing } from '../../county/demand/types';
import type { Alarm } from '../../plan/types';
import type { DispatchQuestion } from '../dispatch/types';

/** Cover is an available unit within so many road miles, or at one of the nearest N stations with the function. */
export type CoverRule = { miles: number } | { nearest: number };

/** A function to keep covered. */
export interface Watch {
  function: string;
  /** Without it, the limit that suits the plan's density. */
  rule?: CoverRule;
}

/** What counts as cover, and for whom. */
export interface CoverQuestion {
  /** Without them, the roster's engines, trucks, tankers and ambulances. */
  watches?: readonly Watch[];
  weigh?: Weighing;
  /** Without it, every unit is taken to be staffed. */
  minuteOfDay?: number;
}

interface WorkingIncident extends Pick<DispatchQuestion, 'address' | 'type'> {
  alarm: Alarm;
  /** Those of them that are not available are among the situation's busy units. */
  assigned: NonNullable<DispatchQuestion['assigned']>;
}

/** Where the units are now. Those not named are available at home. */
export interface Situation extends CoverQuestion, Whereabouts {
  /** They decide whose transfer lists apply, and who is due on the next alarm. */
  incidents?: readonly WorkingIncident[];
}

/** The supervisor's limits. Each is off when absent. */
export interface Limits {
  keepNextAlarm?: boolean;
  /** Units that give cover where they are and may not be moved, nor their crews. */
  locked?: readonly string[];
  longestMiles?: number;
  /** Of each function, the available units that an agency keeps in its own stations. */
  agencyKeeps?: number;
  /** The demand that each move must win back, or `suggested` for an amount that suits the gap. */
  leastGain?: number | 'suggested';
  /** How much longer the incidents will last. With it, the best plan leaves the fewest demand-minutes, not the least gap. */
  minutes?: number;
  /** With `minutes`, choose by the calls to expect at this hour, where the history tells. */
  byExpectedCalls?: boolean;
}

export interface Effort {
  mostMoves: number;
  timeLimitSeconds: number;
  /** Go on adding moves even when what is left of the gap is less than a move must gain. */
  wholeCurve?: boolean;
}
