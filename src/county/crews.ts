import type { Period, Plan, Unit } from '../plan/types';
import { isStaffed, requireUnit, rosterOf } from './roster';
import { requireStation, stationsOf, type PlacedStation } from './stations';

/** People ready to turn out from one station, on any one of their units. Most crews have just one. */
export interface Crew {
  units: Unit[];
  at: PlacedStation;
  home: PlacedStation;
}

export interface Whereabouts {
  /** On an incident, or out of service. */
  busy: readonly string[];
  /** Transfers already made. No recommendation moves such a unit again. */
  moved?: readonly Move[];
}

/** The crews that are available. One that is busy leaves all its units unstaffed, and one that moved has only the unit it took. */
export function availableCrews(plan: Plan, { busy, moved = [] }: Whereabouts, period?: Period): Crew[] {
  const roster = rosterOf(plan);
  const { byId } = stationsOf(plan);
  const crewOf = (unit: Unit): Unit | string => (unit.crew ? `${unit.station}\n${unit.crew}` : unit);
  const away = new Set(busy.map((name) => crewOf(requireUnit(roster, name))));
  const crews = new Map<Unit | string, Crew>();
  for (const move of moved) {
    const unit = requireUnit(roster, move.unit);
    if (roster.outOfService.has(unit)) continue;
    const [at, home] = [requireStation(plan, move.to), byId.get(unit.station)];
    if (at !== home && !away.has(crewOf(unit))) crews.set(crewOf(unit), { units: [unit], at, home: home ?? at });
  }
  for (const key of crews.keys()) away.add(key);
  for (const unit of roster.units) {
    const [key, home] = [crewOf(unit), byId.get(unit.station)];
    if (!home || away.has(key) || !isStaffed(unit, period)) continue;
    if (!crews.get(key)?.units.push(unit)) crews.set(key, { units: [unit], at: home, home });
  }
  return [...crews.values()];
}

/** Which of `functions` some units serve, by index. */
export function servedBy(units: readonly Unit[], functions: readonly string[]): number[] {
  const served: number[] = [];
  for (let fn = 0; fn < functions.length; fn++) {
    if (units.some((unit) => unit.function.includes(functions[fn]))) served.push(fn);
  }
  return served;
}

export interface Move {
  unit: string;
  /** A station. */
  to: string;
}
