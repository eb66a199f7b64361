import { rosterOf, sharesCrew } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { policyOf } from '../../plan/policy';
import type { Plan, Unit } from '../../plan/types';
import type { Availability } from './availability';
import type { Due } from './due-order';
import { passedOverText } from './words';

/** One place on an incident, and the unit that was called to fill it. */
export interface Slot {
  unit: Unit;
  function: string;
  alarm: string;
  why: string;
  /**
   * `earlier`: on the incident before this dispatch. `late`: called when another did not respond. `failed`: that other.
   * `excused`: failed, and not replaced. `waiting`: busy, and waited for. `empty`: its station was listed, and is out.
   */
  state: 'sent' | 'earlier' | 'late' | 'waiting' | 'failed' | 'excused' | 'empty';
  /** The order that it was chosen from. Empty for a unit that was called by name. */
  dues: readonly Due[];
}

export const isDue = ({ state }: Slot): boolean => state !== 'failed' && state !== 'excused' && state !== 'empty';

/** The units on one incident, as they are called one by one. */
export class Assignment {
  readonly places: Slot[] = [];
  /** Says why a free unit must stay at home all the same. */
  keptBack: (unit: Unit) => string = () => '';
  readonly #plan: Plan;
  readonly #availability: Availability;
  readonly #placeOf = new Map<Unit, Slot>();
  /** Listed stations' places that are filled, or left empty, for good. */
  readonly #settled = new Set<Unit>();

  constructor(plan: Plan, availability: Availability) {
    this.#plan = plan;
    this.#availability = availability;
  }

  stationOf(unit: Unit): string {
    return this.#availability.movedTo.get(unit) ?? unit.station;
  }

  agencyOf(unit: Unit): string {
    return stationsOf(this.#plan).byId.get(unit.station)?.agency ?? '';
  }

  /** The places that count toward a function's total. */
  count(fn: string): number {
    return this.places.filter((place) => place.function === fn && place.state !== 'failed').length;
  }

  add(place: Slot): Slot {
    this.places.push(place);
    if (place.state !== 'empty') this.#placeOf.set(place.unit, place);
    return place;
  }

  /** Frees the places of the busy units that were waited for. */
  stopWaiting(): void {
    for (const place of this.places.filter(({ state }) => state === 'waiting')) {
      this.places.splice(this.places.indexOf(place), 1);
      this.#placeOf.delete(place.unit);
    }
  }

  /** Why a unit cannot be called, to follow its name. Blank when it can. */
  obstacle(unit: Unit): string {
    const place = this.#placeOf.get(unit);
    if (place) return isDue(place) ? `is already going as ${place.function}` : 'did not respond';
    const mate = unit.crew && [...this.#placeOf.keys()].find((other) => sharesCrew(unit, other));
    const { absent, standIns } = this.#availability;
    if (standIns.has(unit)) return `is replaced by ${standIns.get(unit)?.unit}`;
    return absent.get(unit)?.why ?? (mate ? `shares its crew with ${mate.unit}` : this.keptBack(unit));
  }

  /** The same for a unit's own calls, which a stand-in may have given up. */
  ownObstacle(unit: Unit): string {
    return this.obstacle(unit) || (this.#availability.onLoan.has(unit) ? 'is standing in for another unit' : '');
  }

  /** Calls a unit by name, or its stand-in. Returns why neither can come, or ''. */
  callByName(named: Unit, fn: string, alarm: string, why: string): string {
    const standIn = this.#availability.standIns.get(named);
    const unit = standIn ?? named;
    if (this.#placeOf.has(unit)) return '';
    const obstacle = standIn ? this.obstacle(unit) : this.ownObstacle(unit);
    if (obstacle) return `${unit.unit} ${obstacle}`;
    const reason = standIn ? `Stands in for ${named.unit}: ${why}` : why;
    this.add({ unit, function: fn, alarm, why: reason, state: 'sent', dues: [] });
    return '';
  }

  /**
   * Fills one place with the first unit in the order that can come. Null when there is none. A unit beyond the first
   * `total` would not be here had all been free, so it names those that gave way.
   */
  callNext(dues: readonly Due[], fn: string, alarm: string, total = 0): Slot | null {
    const passed: { unit: string; obstacle: string }[] = [];
    for (const [index, due] of dues.entries()) {
      if (due.wholeStation && this.#settled.has(due.unit)) continue;
      const { unit, obstacle, why } = this.#answerTo(due, fn);
      const place = { unit, function: fn, alarm, dues };
      if (!obstacle) {
        if (due.wholeStation) this.#settled.add(due.unit);
        const reasons = index >= total && passed.length > 0 ? [why, passedOverText(passed)] : [why];
        return this.add({ ...place, why: reasons.join('; '), state: 'sent' });
      }
      if (this.#staysEmpty(due)) {
        this.#settled.add(due.unit);
        const empty = `${due.unit.unit} ${obstacle}, and a station that is listed whole is not replaced.`;
        return this.add({ ...place, why: empty, state: 'empty' });
      }
      const own = this.#placeOf.get(due.unit);
      if (own?.function !== fn || !isDue(own)) passed.push({ unit: due.unit.unit, obstacle });
    }
    return null;
  }

  /** The unit that a place on a card means today, and why it cannot come, if it cannot. */
  #answerTo(due: Due, fn: string): { unit: Unit; obstacle: string; why: string } {
    const standIn = this.#availability.standIns.get(due.unit);
    if (standIn) {
      const obstacle = this.obstacle(standIn) && this.obstacle(due.unit);
      return { unit: standIn, obstacle, why: `Stands in for ${due.unit.unit}, ${due.why}` };
    }
    const isHere = (unit: Unit): boolean => this.stationOf(unit) === due.station;
    const obstacle = this.ownObstacle(due.unit) || (isHere(due.unit) ? '' : 'is covering another station');
    const other =
      obstacle && due.wholeStation
        ? rosterOf(this.#plan).units.find(
            (unit) => isHere(unit) && unit.function.includes(fn) && !this.ownObstacle(unit),
          )
        : undefined;
    if (!other) return { unit: due.unit, obstacle, why: due.why };
    return { unit: other, obstacle: '', why: `Its station is ${due.why}; ${due.unit.unit} ${obstacle}` };
  }

  #staysEmpty({ unit, wholeStation }: Due): boolean {
    if (!wholeStation || policyOf(this.#plan).replaceListedStations || this.#placeOf.has(unit)) return false;
    const kind = this.#availability.absent.get(unit)?.kind;
    return kind === 'busy' || kind === 'out-of-service';
  }
}
