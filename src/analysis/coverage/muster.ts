import { groupBy } from '../../plan/group';

/** One unit as one of its functions. */
export interface Offer {
  departure: number;
  station: number;
  function: string;
  /** Offers with the same crew fill one place between them. */
  crew: number;
}

interface MusterState {
  complete: boolean;
  needed?: number[];
  next: Map<number, MusterState>;
}

/** What must arrive at a place, and the departures that can bring some of it. */
export class Muster {
  readonly departures: number[];
  /** Nothing need arrive. */
  readonly isEmpty: boolean;
  readonly #offers: Map<number, Offer[]>;
  readonly #isEnough: (arrived: Offer[]) => boolean;
  /** A county has few distinct orders of arrival, so each is judged once. */
  readonly #start: MusterState = { complete: false, next: new Map() };

  constructor(offers: readonly Offer[], isEnough: (arrived: Offer[]) => boolean) {
    this.#offers = groupBy(isEnough([...offers]) ? offers : [], (offer) => offer.departure);
    this.departures = [...this.#offers.keys()];
    this.isEmpty = isEnough([]);
    this.#isEnough = isEnough;
  }

  /** The place, in an order of arrival, of the departure that completes it, or -1 if none does. */
  completedBy(order: readonly number[]): number {
    let step = this.#start;
    for (let at = 0; at < order.length; at++) {
      let next = step.next.get(order[at]);
      if (!next) {
        const arrived = order.slice(0, at + 1).flatMap((departure) => this.#offers.get(departure) ?? []);
        next = { complete: this.#isEnough(arrived), next: new Map() };
        step.next.set(order[at], next);
      }
      if (next.complete) return at;
      step = next;
    }
    return -1;
  }

  /**
   * The places, in an order that completes it, of the departures that it waits for. While a truck is awaited, more
   * engines come by than were asked for, and the later ones do not matter.
   */
  neededOf(order: readonly number[], last: number): number[] {
    let step = this.#start;
    for (let at = 0; at <= last; at++) step = step.next.get(order[at]) as MusterState;
    if (step.needed) return step.needed;
    let needed = Array.from({ length: last + 1 }, (_, at) => at);
    for (let spare = last - 1; spare >= 0; spare--) {
      const others = needed.filter((at) => at !== spare);
      if (this.#isEnough(others.flatMap((at) => this.#offers.get(order[at]) ?? []))) needed = others;
    }
    return (step.needed = needed);
  }
}

/**
 * Which of the places the crews can fill. A crew that can take either of two is moved when that frees a place for
 * another (bipartite matching, by augmenting paths).
 */
export function placesFilled(functions: readonly string[], offers: readonly Offer[]): boolean[] {
  const placeOfCrew = new Map<number, number>();
  const fill = (place: number, tried: Set<number>): boolean =>
    offers.some(({ function: fn, crew }) => {
      if (fn !== functions[place] || tried.has(crew)) return false;
      tried.add(crew);
      const holder = placeOfCrew.get(crew);
      if (holder !== undefined && !fill(holder, tried)) return false;
      placeOfCrew.set(crew, place);
      return true;
    });
  return functions.map((_, place) => fill(place, new Set()));
}

export const fillsAll = (functions: readonly string[], offers: readonly Offer[]): boolean =>
  offers.length >= functions.length && placesFilled(functions, offers).every(Boolean);

/** `functions` has an entry for each place to be filled. */
export function unitsMuster(offers: readonly Offer[], functions: readonly string[]): Muster {
  return new Muster(
    offers.filter((offer) => functions.includes(offer.function)),
    (arrived) => fillsAll(functions, arrived),
  );
}

/** A station's whole crew arrives with its first unit. */
export function staffMuster(offers: readonly Offer[], staff: number, crewAt: (station: number) => number): Muster {
  return new Muster(offers, (arrived) => {
    const stations = [...new Set(arrived.map((offer) => offer.station))];
    return stations.reduce((sum, station) => sum + crewAt(station), 0) >= staff;
  });
}

/** The firefighters that a unit brings if it is the first from its station. */
export type StaffOf = (offer: Offer) => number;

/**
 * The most staff that can come on the units asked for, and no others. A station's crew counts once, so each station
 * takes one place, the largest crews first. That is exact, since sets that can be matched form a matroid, and it never
 * costs the alarm a place that it could otherwise fill.
 */
export function alarmStaff(functions: readonly string[], offers: readonly Offer[], staffOf: StaffOf): number {
  const staffed = offers.filter((offer) => staffOf(offer) > 0).sort((a, b) => staffOf(b) - staffOf(a));
  const holders = new Map<number, Offer[]>();
  const seat = (own: Offer[], tried: Set<number>): boolean =>
    functions.some((fn, place) => {
      if (tried.has(place) || !own.some((offer) => offer.function === fn)) return false;
      tried.add(place);
      const holder = holders.get(place);
      if (holder && !seat(holder, tried)) return false;
      holders.set(place, own);
      return true;
    });
  for (const own of groupBy(staffed, (offer) => offer.station).values()) seat(own, new Set());
  return [...holders.values()].reduce((sum, [offer]) => sum + staffOf(offer), 0);
}

/** Every unit that is asked for, and at least so many staff on them. An alarm that asks for nothing is never full. */
export function isFullAlarm(
  functions: readonly string[],
  offers: readonly Offer[],
  staff: number,
  staffOf: StaffOf,
): boolean {
  if (functions.length === 0 || !fillsAll(functions, offers)) return false;
  return staff === 0 || alarmStaff(functions, offers, staffOf) >= staff;
}

export function alarmMuster(
  offers: readonly Offer[],
  functions: readonly string[],
  staff: number,
  staffOf: StaffOf,
): Muster {
  return new Muster(
    offers.filter((offer) => functions.includes(offer.function)),
    (arrived) => isFullAlarm(functions, arrived, staff, staffOf),
  );
}
