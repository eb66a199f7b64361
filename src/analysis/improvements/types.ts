import type { LonLat } from '../../geo/types';
import type { Covered } from '../history/types';
import type { Effect, Match, ReplayBasis, ReplayQuestion } from '../replay/types';
import type { WhatIf } from '../what-if/types';

/** Units to put at the top of one function's list. The card is named as one of its boxes names it, and blank is mileage order. */
export interface CardTop {
  box: string;
  card: string;
  function: string;
  units: string[];
}

/** A change as plain data, which `improvementChange` makes into edits. */
export type Improvement =
  | { kind: 'reorder'; label: string; cards: CardTop[] }
  | { kind: 'give-box'; label: string; cards: CardTop[]; boxes: string[]; agency: string }
  /** By day, one more unit of the function goes to these types of call. */
  | { kind: 'neighbour'; label: string; cards: CardTop[]; function: string; boxes: { box: string; types: string[] }[] }
  | { kind: 'what-if'; label: string; whatIf: WhatIf };

/** An improvement that looks worth replaying. */
export interface Candidate {
  improvement: Improvement;
  needsMoney: boolean;
  /** What it assumes, or what else follows from it. */
  caveat?: string;
  /** Where it is, for the map. */
  boxes: string[];
  position: LonLat | null;
}

/** The chief's limits. Each is off when absent. */
export interface Limits {
  /** Their cards, setups and home agency may not be edited, nor their first three due change. */
  keptBoxes?: readonly string[];
  /** The same for every box of these agencies. */
  keptAgencies?: readonly string[];
  /** A year, for a station whose crews come from home. */
  mostVolunteerRuns?: number;
  /** A year, for any agency. */
  mostAid?: number;
}

export interface ImprovementQuestion extends Omit<ReplayQuestion, 'exact'> {
  limits?: Limits;
}

/** Who takes on the most more work, in runs a year. */
export interface Burden {
  name: string;
  before: number;
  after: number;
}

export interface Suggestion extends Candidate {
  /** The minutes a year that it saved on the calls that it was chosen on. The list is in this order, with the confirmed first. */
  chosenMinutes: number;
  /** On the calls that played no part in choosing it. */
  minutes: number;
  effect: Effect;
  /** Its gain on those calls is beyond chance. */
  isConfirmed: boolean;
  runs: Burden | null;
  aid: Burden | null;
}

export interface Improvements extends ReplayBasis {
  function: string;
  targetSeconds: number;
  match: Match | null;
  chosenOn: Covered;
  judgedOn: Covered;
  /** The changes that were replayed. */
  tried: number;
  suggestions: Suggestion[];
  /** Those that would help, and break a limit. */
  withheld: { label: string; why: string }[];
}
