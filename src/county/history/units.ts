import { readApparatus } from '../../plan/apparatus';
import { functionNamed } from '../../plan/functions';
import type { Plan, Unit } from '../../plan/types';
import { functionOfUnit } from '../../plan/unit-names';
import { planStage } from '../plan-stage';
import { findUnit, rosterOf } from '../roster';
import { unitSpellings } from '../unit-spellings';

/** A unit as the call records know it. */
export interface RecordedUnit {
  /** The roster's name for it, else the records' own. */
  name: string;
  cadName: string;
  /** The records' own word for its kind. */
  unitType: string;
  /** Null when the roster has no such unit, or several that it could be. With no roster, it is an assumed engine. */
  unit: Unit | null;
  /** The roster's, else those of the records' unit type, else the one that its name tells. */
  functions: readonly string[];
}

export function functionsOfType(type: string): string[] {
  const named = functionNamed(type);
  return named ? [named] : (readApparatus(type)?.functions ?? [type]);
}

/** Gives the unit that a name and a unit type in the records stand for. */
export const unitMatcher = planStage((plan: Plan): ((cadName: string, type: string) => RecordedUnit) => {
  const [roster, { cadUnits }] = [rosterOf(plan), plan.settings];
  const unitsMeant = unitSpellings(roster);
  return (cadName, type) => {
    const stated = type ? functionsOfType(type) : [functionOfUnit(cadName) ?? []].flat();
    const meant = Object.hasOwn(cadUnits, cadName)
      ? [findUnit(roster, cadUnits[cadName]) ?? []].flat()
      : // A bare number is any kind of unit, so only the unit type can say that `6` is Engine 6.
        unitsMeant(cadName, stated[0] ?? '').filter(
          (unit) => !/^\d/.test(cadName) || unit.unit === cadName || !type || unit.function.includes(stated[0]),
        );
    const unit = cadName && meant.length === 1 ? meant[0] : null;
    const functions = unit && !(roster.assumed && stated.length) ? unit.function : stated;
    return { name: unit && !roster.assumed ? unit.unit : cadName, cadName, unitType: type, unit, functions };
  };
});
