import type { Side } from '../../geo/line';
import type { Line, LonLat } from '../../geo/types';
import type { Change } from '../../plan/edits';
import type { Parity } from '../../plan/types';

/** One side of one road, by its index in `plan.roads`. */
export interface RoadSide {
  road: number;
  side: Side;
}

export interface AddressRange {
  street: string;
  /** Needed only where two communities have these numbers. */
  community: string;
  /** A number with a prefix is text, as it is written: `107-05`. */
  low: number | string;
  high: number | string;
  parity: Parity;
}

/** As typed. A missing number is that end of the street. */
export type AskedRange = Omit<AddressRange, 'low' | 'high'> & Record<'low' | 'high', number | string | null>;

export interface BorderQuestion {
  boxes: string[];
  /** How many of the nearest stations must come in one order throughout a box. */
  depth: number;
  /** The least size of a box, in the units that demand is counted in. */
  leastSize: number;
}

interface NewSpecialBox {
  name: string;
  /** With none, the special box is the spot itself. */
  address: string;
  position: LonLat;
  /** The name of its class in the numbering scheme, if there is one. */
  boxClass: string;
}

/** What a planner did. A blank `number` takes the next free one. Rings need not be closed. */
export type Gesture =
  | { tool: 'drag'; from: LonLat; to: LonLat; reachMiles: number }
  | { tool: 'trace'; line: Line; box: string }
  | { tool: 'paint'; stroke: Line; box: string }
  | { tool: 'lasso'; ring: Line; box: string; takes: 'blocks' | 'outline' | 'outline-and-unboxed' }
  | { tool: 'street'; part: RoadSide | AskedRange; box: string }
  | { tool: 'split'; line: Line; box: string; number: string }
  | { tool: 'merge'; boxes: string[]; into: string }
  | { tool: 'new-box'; ring: Line; number: string }
  | { tool: 'renumber'; box: string; number: string }
  | { tool: 'agency'; box: string; agency: string }
  | { tool: 'measure'; box: string; position: LonLat | null }
  | { tool: 'special'; site: NewSpecialBox; number: string }
  | { tool: 'remove-special'; box: string }
  | { tool: 'borders'; question: BorderQuestion };

export type GestureOf<Tool extends Gesture['tool']> = Extract<Gesture, { tool: Tool }>;

export interface Redrawn {
  change: Change;
  /** The box to show next: the new one, or the one that was worked on. Blank leaves the choice as it is. */
  box: string;
  /** What else followed, and what was assumed. */
  notes: string[];
}
