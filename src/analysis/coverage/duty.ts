import { closedEdges } from '../../county/network';
import { rosterOf } from '../../county/roster';
import { requireStation, stationsOf, type PlacedStation } from '../../county/stations';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { figureOf } from '../../plan/standards/figures';
import type { Plan, Unit } from '../../plan/types';
import type { Departure } from './arrivals';
import type { Offer, StaffOf } from './muster';
import { costFrom, turnoutAt, type Counting } from './timing';
import type { Conditions } from './types';

/** The units that can answer, and how each gets to a place. */
export interface Duty {
  departures: (Departure & { station: PlacedStation })[];
  offers: Offer[];
  /** A chief may list a unit for a function that the roster does not give it. None if it is not available. */
  offersOf(unit: Unit, functions?: readonly string[]): Offer[];
  /** The stations that have an available fire unit, as against only EMS. */
  fireStations: PlacedStation[];
  isFire(offer: Offer): boolean;
  /** By station key: its own crew, else the assumed one, which a station that is yet to be built also has. */
  crewAt(station: number): number;
  staffOf: StaffOf;
}

export function closedStations(plan: Plan, { closeStations = [] }: Conditions): PlacedStation[] {
  return closeStations.map((name) => requireStation(plan, name));
}

/** Null where Boxcard's assumption stands in for the station's own figure and for any fit. */
export function ownTurnout(plan: Plan, station: PlacedStation, conditions: Conditions): number | null {
  const { minutes, from } = turnoutAt(plan, station, conditions);
  return from === 'assumed' ? null : minutes;
}

export const ownCrew = ({ row }: PlacedStation, { period = 'day' }: Conditions): number | null => row[`crew_${period}`];

export function dutyOf(plan: Plan, conditions: Conditions, goal: Counting): Duty {
  const { all, byId, origins } = stationsOf(plan);
  const shut = closedStations(plan, conditions);
  const departures: Duty['departures'] = [];
  const crewKeys = new Map<string, number>();
  const crewOf = ({ unit, station, crew }: Unit): number => {
    const name = JSON.stringify(crew ? [station, crew] : unit);
    if (!crewKeys.has(name)) crewKeys.set(name, crewKeys.size);
    return crewKeys.get(name) ?? -1;
  };

  const offersOf = (unit: Unit, functions = unit.function): Offer[] => {
    const station = byId.get(unit.station);
    const origin = station && origins[station.key];
    const unstaffed = conditions.period && unit.staffed && unit.staffed !== conditions.period;
    if (!origin || unstaffed || shut.includes(station)) return [];
    const cost = costFrom(plan, station, conditions, goal);
    return functions.map((fn) => {
      const closed = closedEdges(plan, fn);
      const known = departures.findIndex((one) => one.station === station && one.closed === closed);
      const departure = known < 0 ? departures.push({ station, origin, closed, cost }) - 1 : known;
      return { departure, station: station.key, function: fn, crew: crewOf(unit) };
    });
  };

  const offers = rosterOf(plan).units.flatMap((unit) => offersOf(unit));
  const ems = new Set(policyOf(plan).emsFunctions.map(looseKey));
  const known = new Map<string, boolean>();
  const isFire = ({ function: fn }: Offer): boolean => {
    if (!known.has(fn)) known.set(fn, !ems.has(looseKey(fn)));
    return known.get(fn) === true;
  };
  const housing = new Set(offers.filter(isFire).map((offer) => offer.station));
  const fireStations = all.filter(({ key }) => housing.has(key));
  const [crews, usual] = [all.map((one) => ownCrew(one, conditions)), figureOf(plan.settings, 'assumed.crew')];
  const crewAt = (station: number): number => crews[station] ?? usual;
  const staffOf: StaffOf = (offer) => (isFire(offer) ? crewAt(offer.station) : 0);
  return { departures, offers, offersOf, isFire, fireStations, crewAt, staffOf };
}
