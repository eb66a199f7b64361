import type { Demand } from '../../county/demand/types';
import type { Area, Line, LonLat } from '../../geo/types';
import type { Role } from '../../plan/types';

// Every `amount` is in the comparison's basis. An “address” here is a unit of that, whatever it is.

export type Basis = Demand['basis'];

/** Whom a place belongs to. All is blank for a place in no box. */
export interface Belonging {
  box: string;
  /** The box's home agency, which is the agency that is first due. */
  agency: string;
  talkgroup: string;
}

/** Addresses that change box, agency or talkgroup in the same way. */
export interface Move {
  from: Belonging;
  to: Belonging;
  amount: number;
}

export interface BoxChange {
  box: string;
  /** `changed` is any other change: of agency, talkgroup, name or measure point, or of the addresses that it holds. */
  kind: 'added' | 'removed' | 'redrawn' | 'changed';
  gained: number;
  lost: number;
  /** Null where the box is not in that plan. */
  before: (Belonging & { area: Area | null }) | null;
  after: (Belonging & { area: Area | null }) | null;
}

/** `cut-off` had a first-due unit with a route, and has none now. `reached` is the reverse. */
export type Effect = 'closer' | 'farther' | 'cut-off' | 'reached' | 'same';

/** Addresses whose first-due unit changes, or whose drive does, in the same way. */
export interface Shift {
  effect: Effect;
  /** Blank for none. */
  fromUnit: string;
  toUnit: string;
  amount: number;
  /** Averages, of road miles to the addresses themselves. Null for no route. */
  milesBefore: number | null;
  milesAfter: number | null;
  /** The greatest change at any one address. */
  mostMiles: number;
}

export interface Tally {
  amount: number;
  averageMiles: number;
  mostMiles: number;
}

export interface FirstDueChange {
  function: string;
  closer: Tally;
  farther: Tally;
  cutOff: number;
  reached: number;
  /** Those cut off first, then by address-miles at stake. */
  shifts: Shift[];
}

/** The first place at which one function's order differs. A unit is blank where the card has run out. */
export interface OrderChange {
  function: string;
  rank: number;
  before: string;
  after: string;
}

export interface CardChange {
  box: string;
  /** The chief's card, or '' for mileage order. */
  card: string;
  /** The highest on the card first. */
  changes: OrderChange[];
}

/** One difference in the tables or the settings: "Station 7", "moved". */
export interface Difference {
  table: Role | 'settings';
  title: string;
  change: string;
}

/** Addresses to draw alike. A large group is thinned. */
export interface PlaceGroup {
  effect: Effect;
  /** Indexes into `moves` and `firstDue.shifts`, or -1. */
  move: number;
  shift: number;
  points: LonLat[];
}

export interface Places {
  addresses: PlaceGroup[];
  stations: { station: string; before: LonLat | null; after: LonLat | null }[];
  roads: { kind: 'added' | 'removed' | 'closed' | 'changed'; lines: Line[] }[];
}

export interface Comparison {
  basis: Basis;
  total: number;
  addressesMoved: number;
  agencyChanged: number;
  talkgroupChanged: number;
  /** Largest first. */
  moves: Move[];
  /** In natural order. */
  boxes: BoxChange[];
  firstDue: FirstDueChange;
  /** The functions that `firstDue` can be asked for. */
  functions: string[];
  /** Of boxes that are in both plans. Those that change highest on the card come first. */
  cards: CardChange[];
  differences: Difference[];
  places: Places;
  notes: string[];
}
