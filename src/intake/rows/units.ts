import { functionNamed } from '../../plan/functions';
import { looseKey } from '../../plan/ids';
import { isInService } from '../../plan/service';
import { stationShortName } from '../../plan/station-names';
import type { Unit } from '../../plan/types';
import { profileOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import type { Surroundings } from '../layer-types';
import { parsePeriod } from '../values/alarms';
import { parseMark } from '../values/cells';
import { parseUnitName } from '../../plan/unit-names';
import { functionsHeaded, splitUnits } from '../values/functions';
import { statusInName } from '../values/service-status';
import { fillingDown } from './fill-down';
import { gallonsIn } from './gallons';
import { statusOf } from './status';
import { functionsOf } from './unit-functions';

type Units = Conversion<'units'>;
type Listing = Pick<Unit, 'unit' | 'station' | 'function' | 'status'> & Partial<Unit>;

/** A unit listed again at its own station gains a function. One that was retired gives way to its namesake. */
function roster(row: Units): (listing: Listing) => void {
  const byName = new Map<string, Unit>();
  return (listing) => {
    const earlier = byName.get(looseKey(listing.unit));
    if (!earlier) byName.set(looseKey(listing.unit), row.keep(listing));
    else if (isInService(earlier) !== isInService(listing)) {
      if (isInService(listing)) Object.assign(earlier, listing);
      row.note('skipped', 'Where two units have one name, only the one in service was kept.', listing.unit);
    } else if (earlier.station !== listing.station && isInService(listing))
      row.reject('unit', 'a unit is listed again at another station', listing.unit);
    else {
      earlier.function = [...new Set([...earlier.function, ...listing.function])];
      row.note('repaired', 'Units listed more than once became one unit with all their functions.', listing.unit);
    }
  };
}

/** An engine and a tanker may both be "7", and every station may have a "Brush Truck". */
function unitNamer(row: Units): (name: string, station: string, functions: readonly string[]) => string {
  const timesListed = new Map<string, number>();
  row.each(() => {
    for (const name of new Set([row.id('unit'), ...splitUnits(row.id('unit'))].map(looseKey)))
      timesListed.set(name, (timesListed.get(name) ?? 0) + 1);
  });
  return (name, station, functions) => {
    if ((timesListed.get(looseKey(name)) ?? 0) < 2) return name;
    if (/^[\d-]+$/.test(name)) {
      row.note('repaired', 'Units that share a number were named for their function too.', name);
      return `${functions[0]} ${name}`;
    }
    if (/\d/.test(name)) return name;
    row.note('repaired', 'Units that share a name with no number were named for their station too.', name);
    return `${name} ${stationShortName(station)}`;
  };
}

function convertLong(row: Units): void {
  const [add, stationOf] = [roster(row), fillingDown(row, 'station', 'station')];
  const nameOf = unitNamer(row);
  row.each(() => {
    const [station, cell] = [stationOf(), row.id('unit')];
    if (!cell) return row.note('skipped', 'Rows with no unit were skipped.');
    if (!station) return row.reject('station', 'the unit has no station', cell);
    const staffed = parsePeriod(row.text('staffed'));
    if (staffed === null) return row.reject('staffed', 'the staffing is not day or night', row.text('staffed'));
    const several = splitUnits(cell);
    const isList =
      several.length > 1 && several.every((name) => parseUnitName(name)?.functions.length || functionNamed(name));
    for (const name of isList ? several : [cell]) {
      const functions = functionsOf(row, name);
      if (!functions) continue;
      add({
        unit: nameOf(name, station, functions),
        station,
        function: functions,
        crew: row.id('crew'),
        staffed,
        status: statusOf(row, name, row.text('function')),
        tank: gallonsIn(row, 'tank', 'Tanks'),
        fill_rate: gallonsIn(row, 'fill_rate', 'Fill rates'),
        dump_rate: gallonsIn(row, 'dump_rate', 'Dump rates'),
      });
    }
  });
}

/** Small numbers under ENGINE say how many there are, unless each is used once, as a unit's own number is. */
function holdsCounts(row: Units): boolean {
  const columns = row
    .columns('by_function')
    .map((column) => profileOf(row.layer, column).sample.filter((cell) => /^\d/.test(cell)));
  const numbers = columns.flat();
  if (!numbers.length) return false;
  const repeats = numbers.includes('0') || columns.some((cells) => new Set(cells).size < cells.length);
  const counts = numbers.every((cell) => /^\d$/.test(cell)) && (repeats || numbers.every((cell) => cell <= '2'));
  const meaning = counts ? 'how many units there are' : "the units' own numbers";
  row.notes.add('assumed', `Numbers under the functions were taken to be ${meaning}.`);
  return counts;
}

function convertWide(row: Units, { stationAt }: Surroundings): void {
  if (stationAt)
    row.leaveOut(() => (stationAt.has(row.rowNumber) ? null : ['Rows that gave no station were skipped.']));
  const [add, stationOf] = [roster(row), fillingDown(row, 'station', 'station')];
  const functions = row
    .columns('by_function')
    .map((column) => (functionsHeaded(column).length ? functionsHeaded(column) : [column]));
  const isCounted = holdsCounts(row);
  row.each(() => {
    const station = stationAt?.get(row.rowNumber) ?? stationOf();
    if (!station) return row.reject('station', 'the station is blank');
    // Ladder and Tower columns are both trucks, and are numbered together.
    const counted = new Map<string, { function: string[]; heading: string }[]>();
    const listings = row.cells('by_function').flatMap((cell, column) => {
      const [own, mark] = [functions[column], parseMark(cell)];
      const count =
        mark === null ? (cell === '0' || (isCounted && /^\d$/.test(cell)) ? Number(cell) : null) : Number(mark);
      const heading = row.columns('by_function')[column];
      const kind = `${statusInName(heading) ? 'Reserve ' : ''}${own.join('-')}`;
      if (count !== null)
        counted.set(kind, [
          ...(counted.get(kind) ?? []),
          ...Array.from({ length: count }, () => ({ function: own, heading })),
        ]);
      return (count === null ? splitUnits(cell) : []).map((name) => ({
        function: own,
        heading,
        unit: /^\d/.test(name) ? `${own[0]} ${name}` : name,
      }));
    });
    for (const [kind, units] of counted) {
      const name = `${kind} ${stationShortName(station)}`;
      units.forEach((own, i) => listings.push({ ...own, unit: units.length > 1 ? `${name}-${i + 1}` : name }));
      if (units.length) row.note('assumed', 'Units that were only counted or ticked were named for their station.');
    }
    if (!listings.length) row.note('skipped', 'Stations with no units were skipped.', station);
    for (const { heading, ...listing } of listings)
      add({ ...listing, station, status: statusOf(row, listing.unit, heading) });
  });
}

export function convertUnits(row: Units, around: Surroundings): void {
  if (row.columns('unit').length) convertLong(row);
  else convertWide(row, around);
}
