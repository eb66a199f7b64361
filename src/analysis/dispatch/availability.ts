import { requireUnit, requireUnitInService, rosterOf, withCrewMates } from '../../county/roster';
import { requireStation } from '../../county/stations';
import { InputError } from '../../plan/errors';
import { policyOf } from '../../plan/policy';
import { isInService } from '../../plan/service';
import type { Period, Plan, Unit } from '../../plan/types';
import type { UnitStatus } from './types';

export interface Absence {
  kind: 'out-of-service' | 'busy' | 'unstaffed';
  /** Follows the unit's name: "is out of service". */
  why: string;
}

/** How every unit stands when a call comes in. */
export interface Availability {
  absent: Pick<ReadonlyMap<Unit, Absence>, 'get' | 'has'>;
  /** The station that each moved unit is at. */
  movedTo: Map<Unit, string>;
  standIns: Map<Unit, Unit>;
  /** Stand-ins that give up their own calls. */
  onLoan: Set<Unit>;
}

function standInsOf(
  plan: Plan,
  replacements: UnitStatus['replacements'] = [],
): Pick<Availability, 'standIns' | 'onLoan'> {
  const [standIns, onLoan] = [new Map<Unit, Unit>(), new Set<Unit>()];
  for (const { keepsOwnCalls = policyOf(plan).standInsKeepOwnCalls, ...names } of replacements) {
    const [unit, by] = [names.unit, names.by].map((name) => requireUnit(rosterOf(plan), name));
    const reason = by.status !== 'reserve' && rosterOf(plan).outOfService.get(by);
    if (reason) throw new InputError(`${by.unit} ${reason}, so it cannot stand in. Name another unit.`);
    if (unit === by) throw new InputError(`${unit.unit} cannot stand in for itself. Name another unit.`);
    if ((standIns.get(unit) ?? by) !== by) throw new InputError(`${unit.unit} is given two stand-ins. Keep one.`);
    standIns.set(unit, by);
    if (!keepsOwnCalls) onLoan.add(by);
  }
  const both = [...standIns.values()].find((by) => standIns.has(by));
  if (both) throw new InputError(`${both.unit} is itself replaced, so it cannot stand in. Name another unit.`);
  return { standIns, onLoan };
}

/** `committed` holds the units of the other open incidents, each with the place that it is at. */
export function availabilityOf(
  plan: Plan,
  period: Period,
  status: UnitStatus = {},
  committed: ReadonlyMap<Unit, string> = new Map(),
): Availability {
  const roster = rosterOf(plan);
  const named = (names: readonly string[] = []): Unit[] => names.map((name) => requireUnit(roster, name));
  const movedTo = new Map<Unit, string>();
  for (const move of status.moved ?? []) {
    const [unit, to] = [requireUnitInService(roster, move.unit), requireStation(plan, move.to).id];
    if (to !== unit.station) movedTo.set(unit, to);
  }

  // A later reason replaces an earlier one, being the more telling.
  const absent = new Map<Unit, Absence>();
  const busy = [...named(status.busy), ...committed.keys()];
  for (const gone of [...movedTo.keys(), ...busy].filter((unit) => unit.crew)) {
    for (const mate of withCrewMates(roster, [gone])) {
      if (mate !== gone) absent.set(mate, { kind: 'busy', why: `has no crew, which is with ${gone.unit}` });
    }
  }
  for (const unit of roster.units) {
    if (unit.staffed && unit.staffed !== period)
      absent.set(unit, { kind: 'unstaffed', why: `is unstaffed by ${period}` });
  }
  for (const unit of busy) {
    absent.set(unit, { kind: 'busy', why: committed.has(unit) ? `is busy at ${committed.get(unit)}` : 'is busy' });
  }
  const stands = standInsOf(plan, status.replacements);
  for (const [unit, why] of roster.outOfService) {
    // Standing in is what a reserve is for.
    if (unit.status === 'reserve' && [...stands.standIns.values()].includes(unit)) stands.onLoan.add(unit);
    else absent.set(unit, { kind: 'out-of-service', why });
  }
  for (const unit of named(status.outOfService)) absent.set(unit, { kind: 'out-of-service', why: 'is out of service' });
  return { absent, movedTo, ...stands };
}

/** A unit that is not in service is on no card, but its stand-in must be due wherever it would have been. */
export function withReplacedUnits(plan: Plan, { replacements = [] }: UnitStatus): Plan {
  const replaced = replacements
    .map(({ unit }) => requireUnit(rosterOf(plan), unit))
    .filter((unit) => !isInService(unit));
  if (replaced.length === 0) return plan;
  const isReplaced = (row: Unit): boolean => replaced.some(({ unit }) => unit === row.unit);
  return { ...plan, units: plan.units.map((row) => (isReplaced(row) ? { ...row, status: 'in-service' } : row)) };
}
