export interface Skip {
  box: string;
  card: string;
  agency: string;
  function: string;
  /** The total at which it is worst. */
  asked: number;
  /** The listed unit that is sent. Its miles, and `milesCloser`, are null when it has no route. */
  unit: string;
  rank: number;
  miles: number | null;
  closerUnit: string;
  closerMiles: number;
  milesCloser: number | null;
}

export interface ShortList {
  card: string;
  agency: string;
  function: string;
  listed: number;
  /** The largest total that is asked of it, and a box that asks for it. */
  asked: number;
  box: string;
  /** Twice that, or all that the roster has. */
  advised: number;
}

export interface CardAudit {
  /** How many chiefs' cards are in use, and by how many boxes. */
  cards: number;
  boxes: number;
  skips: Skip[];
  short: ShortList[];
}
