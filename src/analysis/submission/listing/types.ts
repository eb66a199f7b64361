import type { NumberRange } from '../../../address/ranges';
import type { Line } from '../../../geo/types';

/** House numbers, lowest first. Null where there are none of that parity. */
export interface Numbers {
  odd: NumberRange | null;
  even: NumberRange | null;
}

/** The boxes that something is in, and was in. None in a gap, and several where boxes overlap. */
export interface Boxed {
  boxes: readonly string[];
  was: readonly string[];
}

interface Entry extends Boxed {
  street: string;
  community: string;
}

/** Part of a street, from one landmark to another. */
export interface StretchEntry extends Entry, Numbers {
  kind: 'stretch';
  /** "Both", a compass point, or on a loop "Inner" or "Outer". */
  side: string;
  /** The end with the lowest numbers. */
  from: string;
  to: string;
  /** The cross streets between the ends, in order. */
  crosses: string[];
  /** A box ends here at no street, house number, stream or municipal line. */
  lacksLandmark: boolean;
  /** It has no numbers and leads to no other street, as a turning lane or a crossover does. */
  isLink: boolean;
  line: Line;
}

/** Address points of which the street's ranges say something else, or nothing. */
export interface PointsEntry extends Entry {
  kind: 'points';
  /** Absent for plain numbers. */
  prefix?: string;
  numbers: number[];
  /** The boxes of the range that holds these numbers. */
  rangeBoxes: readonly string[];
}

/** A row of the guide that has no centerline. */
export interface GuideEntry extends Entry, Numbers {
  kind: 'guide';
}

export type ListingEntry = StretchEntry | PointsEntry | GuideEntry;
