import type { AreaChoice, Demand, Weighing } from '../../county/demand/types';
import type { Bounds, LonLat } from '../../geo/types';
import type { StandardId } from '../../plan/standards/standards';
import type { TravelKind } from '../../plan/travel/model';
import type { Period } from '../../plan/types';

/** The user's own measure: the Nth unit of a function, or with no function the full first alarm, within a limit. */
export interface OwnGoal {
  function?: string;
  nth?: number;
  scale: Scale;
  limit: number;
  /** Minutes include each station's turnout time. */
  turnout?: boolean;
}

export type Scale = 'miles' | 'minutes';

/** What the coverage and mutual-aid reviews both depend on. */
export interface Conditions {
  /** Without it every unit is available, and responses, turnout times and crews are the day's. */
  period?: Period;
  /** The incident whose first alarm is judged. The default is the policy's house fire. */
  type?: string;
  weigh?: Weighing;
  closeStations?: readonly string[];
  area?: AreaChoice;
}

export interface CoverageQuestion extends Conditions {
  goal: StandardId | OwnGoal;
  /** Count only the units that each box's card sends on the first alarm, instead of the closest. */
  cards?: boolean;
}

interface WorstPlace {
  value: number;
  label: string;
  position: LonLat;
  /** The station whose arrival meets the goal there. */
  station: string;
}

/**
 * Miles or minutes are null where they fall among the unreached. Under a fit, `covered` is the demand that is expected
 * to be reached in time, the percentiles are of runs, spread included, and the worst place has its typical time.
 */
export interface Score {
  total: number;
  covered: number;
  /** From 0 to 1. Null with no demand. */
  share: number | null;
  median: number | null;
  p90: number | null;
  /** The demand that the wanted units never get to: no route, too few of them, or not on the card. */
  unreached: number;
  /** The worst of the places that are reached. */
  worst: WorstPlace | null;
}

export interface AreaScore extends Score {
  /** Blank for the demand that is in no such area. */
  id: string;
  name: string;
}

export interface ZoneScore extends AreaScore {
  /** "15 staff in 9 minutes". */
  asks: string;
  target: number;
  met: boolean;
}

export interface Pocket extends Score {
  /** 1 is the largest. */
  rank: number;
  name: string;
  municipality: string;
  roadMiles: number;
  bounds: Bounds;
}

/** What the call records show for the same goal. */
export interface Recorded {
  share: number;
  calls: number;
  /** False when the plan does not say which priorities are emergencies, so that every call counts. */
  emergencies: boolean;
  /** Null for all hours. */
  period: Period | null;
}

export interface Verdict extends Score {
  title: string;
  source: string;
  scale: Scale;
  /** Null under NFPA 1720, where each zone has its own, as it has its own target. */
  limit: number | null;
  /** The share that the standard asks for, if it names one. */
  target: number | null;
  met: boolean | null;
  /** Where the minutes come from. Null for miles. */
  model: { kind: TravelKind; name: string } | null;
  /** The minutes are not fitted to any runs, so `met` must never be told plainly. */
  bestCase: boolean;
  /** Under a fit, a place with a smaller chance than this of being reached in time is in a pocket. Otherwise null. */
  assurance: number | null;
  recorded: Recorded | null;
  zones: ZoneScore[];
  /** "road miles to an engine". */
  measure: string;
  /** They complete "These addresses are ...". */
  within: string;
  beyond: string;
  basis: Demand['basis'];
  /** The name of the area that was judged. */
  area: string;
  /** False when no roster says where the wanted units are. The figures then mean nothing. */
  judged: boolean;
  /** Sentences on what keeps places from being covered at any distance. */
  obstacles: string[];
  /** What stands in for missing data, and could turn the result: "a crew of 4 at each station". */
  restsOn: string[];
  notes: string[];
}

export interface Distribution {
  step: number;
  /** Bin N runs above N steps, up to N + 1. The last also holds all beyond it. */
  bins: { covered: number; uncovered: number }[];
}
