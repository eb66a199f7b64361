import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { compareFunctions } from '../../plan/functions';
import { compareIds, looseKey } from '../../plan/ids';
import type { Unit } from '../../plan/types';

export interface NamedUnit {
  name: string;
  /** The same, but that a bare number in the records has its function before it. */
  label: string;
  unit: Unit | null;
  /** A key of `stationsOf(plan).all`, or -1. */
  station: number;
}

export interface HistoryUnits {
  /** Each once, in natural order. */
  all: NamedUnit[];
  /** By run, an index of `all`. */
  ofRun: Int32Array;
  /** Those that have a run. A function's key is its index, and the first, '', stands for any. */
  functions: string[];
  /** By index of `History.units`, the keys of the functions that it serves, with `ANY` first. */
  serves: number[][];
}

export const ANY = 0;

export const unitsOf = planStage((plan): HistoryUnits => {
  const [{ units, unit }, { byId }] = [historyOf(plan), stationsOf(plan)];
  const byName = new Map<string, NamedUnit>();
  for (const {
    name,
    unit: own,
    functions: [fn],
  } of units.toSorted((a, b) => compareIds(a.name, b.name)))
    if (!byName.get(name)?.unit)
      byName.set(name, {
        name,
        label: !own && fn && /^\d+$/.test(name) ? `${fn} ${name}` : name,
        unit: own,
        station: (own && byId.get(own.station)?.key) ?? -1,
      });
  const keyOf = new Map([...byName.keys()].map((name, key) => [name, key]));
  const keys = units.map(({ name }) => keyOf.get(name) ?? -1);

  const recorded = units.flatMap(({ functions }) => functions).filter(Boolean);
  const spelling = new Map([...recorded, ...rosterOf(plan).functions].map((fn) => [looseKey(fn), fn]));
  const spell = (fn: string): string => spelling.get(looseKey(fn)) ?? '';
  const functions = ['', ...[...new Set(recorded.map(spell))].sort(compareFunctions)];
  return {
    all: [...byName.values()],
    ofRun: unit.map((key) => keys[key]),
    functions,
    serves: units.map((one) => [...new Set([ANY, ...one.functions.map((fn) => functions.indexOf(spell(fn)))])]),
  };
});
