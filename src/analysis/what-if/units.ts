import { findUnit, requireUnit, rosterOf, spellFunction } from '../../county/roster';
import { requireStation } from '../../county/stations';
import { addRow } from '../../plan/cells';
import { applyEdits, type Change, type Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { stationLabel, stationShortName } from '../../plan/station-names';
import type { Plan, RunCardRow, Unit } from '../../plan/types';

/**
 * Any edit to an assumed roster would end the assumed engines at every other station, so they are written down first.
 * One that the edit itself supplies is named in `except`.
 */
export function onWrittenRoster(plan: Plan, build: (written: Plan) => Change, except = ''): Change {
  const { assumed, byName } = rosterOf(plan);
  const rows = assumed ? [...byName.values()].filter(({ unit }) => looseKey(unit) !== looseKey(except)) : [];
  const first: Edit[] = rows.length > 0 ? [{ kind: 'add-rows', role: 'units', rows }] : [];
  const change = build(applyEdits(plan, first));
  return { ...change, edits: [...first, ...change.edits] };
}

/** "Engine 7", else "Engine 7-2" and so on. */
export function freeUnitName({ units }: Plan, fn: string, station: string): string {
  const taken = new Set(units.map(({ unit }) => looseKey(unit)));
  const base = `${fn} ${stationShortName(station)}`;
  // Beside `E07`, an "Engine 7" would seem to be the same unit.
  const isSecond = units.some((unit) => unit.station === station && unit.function.includes(fn));
  for (let n = isSecond ? 2 : 1; ; n++) {
    const name = n === 1 ? base : `${base}-${n}`;
    if (!taken.has(looseKey(name))) return name;
  }
}

export function addUnit(
  plan: Plan,
  name: string,
  functionName: string,
  at: string,
  staffed: Unit['staffed'] = '',
): Change {
  const station = requireStation(plan, at).id;
  const fn = spellFunction(rosterOf(plan), functionName.trim());
  const unit = name.trim() || freeUnitName(plan, fn, station);
  return {
    label: `add ${unit} at ${stationLabel(station)}${staffed && `, by ${staffed}`}`,
    edits: addRow(plan, 'units', { unit, station, function: fn, staffed }).edits,
  };
}

export function moveUnit(plan: Plan, name: string, to: string): Change {
  const station = requireStation(plan, to).id;
  const { unit, station: from } = requireUnit(rosterOf(plan), name);
  if (from === station) throw new InputError(`${unit} is already at ${stationLabel(station)}.`);
  const index = plan.units.findIndex((row) => row.unit === unit);
  // The crew that it shared stays behind.
  return {
    label: `move ${unit} to ${stationLabel(station)}`,
    edits: [{ kind: 'update-row', role: 'units', index, values: { station, crew: '' } }],
  };
}

function removal<Row>(
  role: 'units' | 'run-cards' | 'transfers',
  rows: readonly Row[],
  goes: (row: Row) => boolean,
): Edit[] {
  const indexes = [...rows.keys()].filter((index) => goes(rows[index]));
  return indexes.length > 0 ? [{ kind: 'remove-rows', role, indexes }] : [];
}

/** Takes units off the roster, and them and a closed station off every list that names them. */
export function withdrawal(plan: Plan, units: readonly string[], station?: string): Edit[] {
  if (units.length > 0 && plan.units.every(({ unit }) => units.includes(unit))) {
    throw new InputError('That would leave the plan with no unit at all. Add another first.');
  }
  const roster = rosterOf(plan);
  const isGone = (name: string): boolean =>
    units.some((unit) => looseKey(unit) === looseKey(name) && findUnit(roster, name)?.unit === unit);
  const namesGone = (row: RunCardRow): boolean => (row.unit ? isGone(row.unit) : row.station === station);
  const cardOf = (row: RunCardRow): string => `${looseKey(row.run_card)}\n${row.agency}`;
  // With its last row a card would vanish, and a response that names it might then get another agency's.
  const surviving = new Set(plan['run-cards'].filter((row) => !namesGone(row)).map(cardOf));
  return [
    ...removal('units', plan.units, ({ unit }) => units.includes(unit)),
    ...removal('run-cards', plan['run-cards'], (row) => namesGone(row) && surviving.has(cardOf(row))),
    ...removal('transfers', plan.transfers, (row) => isGone(row.unit) || row.station === station),
    ...plan['task-forces'].flatMap((force, index): Edit[] => {
      const values = {
        units: force.units.filter((unit) => !isGone(unit)),
        stations: force.stations.filter((id) => id !== station),
      };
      const isSame = values.units.length === force.units.length && values.stations.length === force.stations.length;
      return isSame ? [] : [{ kind: 'update-row', role: 'task-forces', index, values }];
    }),
  ];
}

export function removeUnit(plan: Plan, name: string): Change {
  const { unit } = requireUnit(rosterOf(plan), name);
  return { label: `remove ${unit}`, edits: withdrawal(plan, [unit]) };
}
