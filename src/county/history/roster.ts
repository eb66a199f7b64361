import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import { newRow } from '../../plan/schema';
import type { Plan, Unit } from '../../plan/types';
import { stationsOf, type PlacedStation } from '../stations';
import { historyOf } from './runs';

interface FoundUnit {
  unit: Unit;
  runs: number;
  /** How its station was found: by the number in its name, or only by where its calls are. */
  by: 'name' | 'calls';
}

export interface FoundRoster {
  units: FoundUnit[];
  /** Those with too few runs, no function that can be told, or no call on the map. */
  leftOut: string[];
}

/** A unit with fewer is a visitor, or a spare. */
const LEAST_RUNS = 3;
/** The station in a unit's name is believed when it is one of this many nearest to the unit's calls. */
const NEAREST = 5;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
const numberIn = (name: string): string => /\d+/.exec(name)?.[0].replace(/^0+(?=\d)/, '') ?? '';

/** `E39` is at station 39, and `E71` at 7 where there is no 71. */
function stationOf(
  name: string,
  middle: LonLat,
  stations: readonly PlacedStation[],
): Pick<FoundUnit, 'by'> & { id: string } {
  const near = stations
    .map((station) => ({ station, miles: milesBetween(middle, station.position ?? middle) }))
    .sort((a, b) => a.miles - b.miles)
    .slice(0, NEAREST);
  const named = [numberIn(name), numberIn(name).slice(0, -1)].flatMap((number) =>
    near.filter(({ station }) => number && numberIn(station.id) === number),
  );
  return named.length ? { id: named[0].station.id, by: 'name' } : { id: near[0].station.id, by: 'calls' };
}

/** The units that the records show and the roster lacks. */
export function rosterFromHistory(plan: Plan): FoundRoster {
  const history = historyOf(plan);
  const stations = stationsOf(plan).all.filter(({ position }) => position);
  const seen = new Map<string, { functions: readonly string[]; runs: number; places: LonLat[] }>();
  history.unit.forEach((key, run) => {
    const { cadName, unit, functions } = history.units[key];
    if (!cadName || (unit && plan.units.length) || Object.hasOwn(plan.settings.cadUnits, cadName)) return;
    const own = seen.get(cadName) ?? { functions, runs: 0, places: [] };
    const { lon, lat } = plan.calls[history.call[run]];
    if (lon !== null && lat !== null) own.places.push([lon, lat]);
    own.runs++;
    seen.set(cadName, own);
  });
  const found: FoundRoster = { units: [], leftOut: [] };
  for (const [name, { functions, runs, places }] of [...seen].sort(([a], [b]) => compareIds(a, b))) {
    if (runs < LEAST_RUNS || !functions.length || !places.length || !stations.length) found.leftOut.push(name);
    else {
      const { id, by } = stationOf(
        name,
        [median(places.map(([lon]) => lon)), median(places.map(([, lat]) => lat))],
        stations,
      );
      found.units.push({ unit: newRow('units', { unit: name, station: id, function: functions }), runs, by });
    }
  }
  return found;
}
