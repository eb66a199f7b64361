import type { Period, RoadClass } from '../rows';

export const TRAVEL_KINDS = ['rand', 'speeds', 'fitted'] as const;
export type TravelKind = (typeof TRAVEL_KINDS)[number];

export type DrivenClass = Exclude<RoadClass, 'path'>;

/** Miles an hour, for roads that have no limit of their own. */
export const USUAL_SPEEDS: Readonly<Record<DrivenClass, number>> = {
  freeway: 55,
  ramp: 30,
  major: 40,
  minor: 35,
  local: 25,
  service: 15,
};

export const DRIVEN_CLASSES = Object.keys(USUAL_SPEEDS) as DrivenClass[];
export const [LEAST_SPEED, MOST_SPEED] = [1, 100];

/** The shares of runs at which a spread is kept. They are closer in the slow tail, where the standards are. */
export const LEVELS = [0.002, 0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.85, 0.9, 0.93, 0.96, 0.98, 0.99, 0.998];

/**
 * How real times fall about a typical one. At each of `LEVELS` a time is `typical + offset × typical ^ power` seconds,
 * so with a power of 1 the spread grows in step with the time, and with less it grows more slowly.
 */
export interface Spread {
  readonly power: number;
  readonly offsets: readonly number[];
}

/** A typical time in seconds, and the number of runs behind it. */
export interface Turnout {
  readonly seconds: number;
  readonly runs: number;
}

/** With fewer, a station's timed turnout is mostly the county's, and says less than a figure that was typed for it. */
export const TELLING_TURNOUTS = 5;

export interface StationFit {
  /** Its travel times as a multiple of the county's. */
  readonly pace: number;
  readonly runs: number;
  /** Null where it had no run to time. */
  readonly day: Turnout | null;
  readonly night: Turnout | null;
}

/** The county's typical (median) travel is `startSeconds + secondsPerMile × road miles`. */
export interface FittedTimes {
  readonly startSeconds: number;
  readonly secondsPerMile: number;
  readonly spread: Spread;
  /** Null when the records have too few turnouts. */
  readonly turnout: (Readonly<Record<Period, Turnout>> & { readonly spread: Spread }) | null;
  /** By station id. */
  readonly stations: Readonly<Record<string, StationFit>>;
}

/** How a fit did on runs that it had not seen. Errors are the median for one run, in seconds. */
export interface HeldOut {
  readonly runs: number;
  readonly error: number;
  readonly randError: number;
  /** The share that came between the fit's 10th and 90th percentiles, which should be 0.8. */
  readonly withinSpread: number;
  /** Nearest first. */
  readonly bins: readonly HeldOutBin[];
}

/** The held-out runs of about one distance: their 10th, 50th and 90th percentiles in seconds, and the fit's. */
export interface HeldOutBin {
  readonly miles: number;
  readonly runs: number;
  readonly recorded: readonly number[];
  readonly fitted: readonly number[];
}

export interface TravelFit extends FittedTimes {
  readonly runs: number;
  /** The days of the first and last calls, as YYYY-MM-DD. Blank if the calls have no dates. */
  readonly from: string;
  readonly to: string;
  /** None means every call. */
  readonly priorities: readonly string[];
  /** All but 1 in 100 of the runs were shorter. Longer drives extend the line. */
  readonly farthestMiles: number;
  readonly heldOut: HeldOut;
}

/** The speeds and the fit are kept while another kind is in use, so that trying one loses nothing. */
export interface TravelModel {
  readonly kind: TravelKind;
  readonly speeds: Readonly<Record<DrivenClass, number>>;
  readonly fit: TravelFit | null;
}

export const CARD_ORDERS = ['miles', 'arrival'] as const;

export interface TravelSettings {
  readonly travel: TravelModel;
  /** What puts the units that no chief lists in order: road miles, or expected arrival with turnout. */
  readonly cardOrder: (typeof CARD_ORDERS)[number];
}

export const TRAVEL_DEFAULTS: TravelSettings = {
  travel: { kind: 'rand', speeds: USUAL_SPEEDS, fit: null },
  cardOrder: 'miles',
};
