import type { LonLat } from '../geo/types';

export type MatchMethod = 'point' | 'range' | 'guide' | 'corner' | 'special-box' | 'mile-marker' | 'coordinates';

/** One spot that some text, or a click on the map, can mean. */
export interface Place {
  /** As the data spells it, without the community: "150 MAIN ST", "RIDGE RD & CANAL ST". */
  label: string;
  /** Text that matches this place and no other. */
  query: string;
  method: MatchMethod;
  /** Null when only the guide knows it. An address on a range lies just off its own side of the road. */
  position: LonLat | null;
  /** Where to look for its box polygon: the position, but kept away from the ends of a range. */
  boxPosition: LonLat | null;
  community: string;
  /** The street that it is on, or ''. */
  street: string;
  crossStreets: string[];
  /** The index in `plan.roads` of the segment that it is on. A freeway location is attached to this one. */
  road: number | null;
  /** The indexes in `plan.guide` of the rows that claim this address. */
  guideRows: number[];
  /** The index in `plan['special-boxes']` of the one that was named, or that has this address. */
  specialBox: number | null;
}

export interface AddressMatch {
  status: 'matched' | 'ambiguous' | 'not-found';
  /** The one place, or every candidate, or none. */
  places: Place[];
  /** Why it is ambiguous or was not found, in a sentence. Blank when it matched. */
  reason: string;
  /** What was ignored or assumed to make it match, a sentence each. */
  assumed: string[];
  /** Texts that do match, for a misspelling or a number out of range. */
  suggestions: string[];
}

export interface Suggestion {
  /** What goes into the search box. */
  query: string;
  label: string;
  /** The community, or for a street its range too. */
  detail: string;
  /** A street still needs a number. */
  method: MatchMethod | 'street';
}
