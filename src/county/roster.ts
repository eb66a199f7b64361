import { perObject } from '../cache/remember';
import { InputError } from '../plan/errors';
import { compareFunctions } from '../plan/functions';
import { compareIds, looseKey } from '../plan/ids';
import { FORM_FUNCTIONS, newRow } from '../plan/schema';
import { isInService, statusText } from '../plan/service';
import { stationShortName } from '../plan/station-names';
import type { Period, Plan, Unit } from '../plan/types';
import { listed } from '../plan/words';
import { planStage } from './plan-stage';

export interface Roster {
  /** Those in service, in natural order of name. */
  units: Unit[];
  /** The others, each with the reason to follow its name: "is retired". */
  outOfService: Map<Unit, string>;
  /** Both kinds. */
  byName: Map<string, Unit>;
  /** The functions that some unit serves: the form's first, in its order. */
  functions: string[];
  /** The plan has no units, so each station is given one engine. */
  assumed: boolean;
}

export const ASSUMED_ROSTER = 'No roster is loaded, so one engine is assumed at each station.';

function assumedEngines(stations: Plan['stations']): Unit[] {
  const short = stations.map(({ station }) => stationShortName(station));
  const usable = new Set(short).size === short.length;
  return stations.map(({ station }, i) =>
    newRow('units', { unit: `Engine ${usable ? short[i] : station}`, station, function: ['Engine'] }),
  );
}

function buildRoster(rows: Plan['units'], stations: Plan['stations']): Roster {
  const assumed = rows.length === 0;
  const spellings = new Map(FORM_FUNCTIONS.map((fn) => [looseKey(fn), fn]));
  const spell = (fn: string): string => {
    if (!spellings.has(looseKey(fn))) spellings.set(looseKey(fn), fn);
    return spellings.get(looseKey(fn)) ?? fn;
  };
  const all = (assumed ? assumedEngines(stations.filter(({ status }) => status !== 'support')) : rows)
    .toSorted((a, b) => compareIds(a.unit, b.unit))
    .map((unit) => ({ ...unit, function: [...new Set(unit.function.map(spell))] }));
  const closed = new Map(stations.filter((row) => !isInService(row)).map((row) => [row.station, row]));
  const outOfService = new Map<Unit, string>();
  for (const unit of all) {
    const station = closed.get(unit.station);
    if (!isInService(unit)) outOfService.set(unit, `is ${statusText(unit)}`);
    else if (station) outOfService.set(unit, `is at a station that is ${statusText(station)}`);
  }
  const units = all.filter((unit) => !outOfService.has(unit));
  const functions = [...new Set(units.flatMap((unit) => unit.function))].sort(compareFunctions);
  return { units, outOfService, byName: new Map(all.map((unit) => [unit.unit, unit])), functions, assumed };
}

/** Units are told apart by identity, so the same tables always give the very same roster, however many plans come between. */
const rosters = perObject((rows: Plan['units']) =>
  perObject((stations: Plan['stations']) => buildRoster(rows, stations)),
);

export const rosterOf = planStage(({ units, stations }): Roster => rosters(units)(stations));

/** The roster's spelling of a function, or the name unchanged when no unit serves it. */
export function spellFunction(roster: Roster, name: string): string {
  if (roster.functions.includes(name)) return name;
  return [...roster.functions, ...FORM_FUNCTIONS].find((fn) => looseKey(fn) === looseKey(name)) ?? name;
}

/** For a function that the user asked about. One on the form is known even when no unit serves it. */
export function requireFunction(roster: Roster, name: string): string {
  const fn = spellFunction(roster, name);
  if (roster.functions.includes(fn) || FORM_FUNCTIONS.includes(fn)) return fn;
  throw new InputError(`No unit has the function "${name}". The roster has ${listed(roster.functions)}.`);
}

export function findUnit(roster: Roster, name: string): Unit | undefined {
  return roster.byName.get(name) ?? [...roster.byName.values()].find((unit) => looseKey(unit.unit) === looseKey(name));
}

export function requireUnit(roster: Roster, name: string): Unit {
  const unit = findUnit(roster, name);
  if (unit) return unit;
  const word = looseKey(name).split(' ')[0];
  const alike = roster.units.map((other) => other.unit).filter((other) => looseKey(other).startsWith(word));
  const examples = listed(alike.length > 0 ? alike : [...roster.byName.keys()], 6);
  throw new InputError(`"${name}" is not on the roster, which has ${examples}.`);
}

/** For a unit that is to be sent somewhere. */
export function requireUnitInService(roster: Roster, name: string): Unit {
  const unit = requireUnit(roster, name);
  const reason = roster.outOfService.get(unit);
  if (reason) throw new InputError(`${unit.unit} ${reason}. Put it in service first, under Data, Stations.`);
  return unit;
}

export const sharesCrew = (a: Unit, b: Unit): boolean => a.crew !== '' && a.crew === b.crew && a.station === b.station;

/** The given units, and those left without a crew by their going. */
export function withCrewMates(roster: Roster, units: readonly Unit[]): Unit[] {
  return roster.units.filter((unit) => units.some((gone) => gone === unit || sharesCrew(gone, unit)));
}

export const isStaffed = (unit: Unit, period?: Period): boolean => !period || !unit.staffed || unit.staffed === period;
