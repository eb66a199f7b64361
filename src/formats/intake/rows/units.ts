import { looseKey } from '../../../plan/ids';
import { stationShortName } from '../../../plan/station-names';
import type { Unit } from '../../../plan/types';
import { profileOf } from '../columns/profile';
import { parseMark } from '../values/cells';
import { functionOfUnit, functionsMeant, parseFunctionHeading, parseUnitName, splitUnits } from '../values/functions';
import { parsePeriod } from '../values/alarms';
import type { Conversion } from './conversion';
import { fillingDown } from './fill-down';

type Units = Conversion<'units'>;
type Listing = Pick<Unit, 'unit' | 'station' | 'function'> & Partial<Unit>;

/** A unit listed again at its own station gains a function. */
function roster(row: Units): (listing: Listing) => void {
  const byName = new Map<string, Unit>();
  return (listing) => {
    const earlier = byName.get(looseKey(listing.unit));
    if (!earlier) byName.set(looseKey(listing.unit), row.keep(listing));
    else if (earlier.station !== listing.station)
      row.reject('unit', 'a unit is listed again at another station', listing.unit);
    else {
      earlier.function = [...new Set([...earlier.function, ...listing.function])];
      row.note('repaired', 'Units listed more than once became one unit with all their functions.', listing.unit);
    }
  };
}

/** Null once the row is rejected. */
function functionsOf(row: Units, unit: string): string[] | null {
  const cell = row.text('function');
  const whole = functionsMeant(cell, unit);
  const words = whole.length ? [cell] : cell.split(/[;,|/+&]/).map((word) => word.trim());
  const meanings = words.filter(Boolean).map((word) => ({ word, functions: functionsMeant(word, unit) }));
  const doubtful = meanings.find(({ functions }) => functions.length > 1);
  if (doubtful) {
    row.reject(
      'function',
      `the function may be ${doubtful.functions.join(' or ')}, and must be spelled out`,
      doubtful.word,
    );
    return null;
  }
  if (meanings.length) return [...new Set(meanings.map(({ word, functions }) => functions[0] ?? word))];

  const name = parseUnitName(unit);
  const ownWord =
    name && !name.functions.length && name.prefix.length > 2 ? unit.slice(0, -name.number.length).trim() : '';
  const told = functionOfUnit(unit) ?? ownWord;
  if (told) row.note('assumed', "Functions that were not given were taken from the units' names.");
  else if (name?.functions.length)
    row.reject('function', `no function is given, and the name may mean ${name.functions.join(' or ')}`, unit);
  else row.reject('function', 'no function is given, and the name does not tell one', unit);
  return told ? [told] : null;
}

function convertLong(row: Units): void {
  const [add, stationOf] = [roster(row), fillingDown(row, 'station', 'station')];
  const timesListed = new Map<string, number>();
  row.each(() => timesListed.set(row.id('unit'), (timesListed.get(row.id('unit')) ?? 0) + 1));
  row.each(() => {
    const [station, cell] = [stationOf(), row.id('unit')];
    if (!cell) return row.note('skipped', 'Rows with no unit were skipped.');
    if (!station) return row.reject('station', 'the unit has no station', cell);
    const staffed = parsePeriod(row.text('staffed'));
    if (staffed === null) return row.reject('staffed', 'the staffing is not day or night', row.text('staffed'));
    const several = splitUnits(cell);
    const isList = several.length > 1 && several.every((name) => parseUnitName(name)?.functions.length);
    for (const name of isList ? several : [cell]) {
      const functions = functionsOf(row, name);
      if (!functions) continue;
      // An engine and a tanker may both be "7".
      const isShared = /^[\d-]+$/.test(name) && (timesListed.get(name) ?? 0) > 1;
      if (isShared) row.note('repaired', 'Units that share a number were named for their function too.', name);
      add({
        unit: isShared ? `${functions[0]} ${name}` : name,
        station,
        function: functions,
        crew: row.id('crew'),
        staffed,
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

function convertWide(row: Units): void {
  const [add, stationOf] = [roster(row), fillingDown(row, 'station', 'station')];
  const functions = row.columns('by_function').map((column) => parseFunctionHeading(column)?.function ?? column);
  const isCounted = holdsCounts(row);
  row.each(() => {
    const station = stationOf();
    if (!station) return row.reject('station', 'the station is blank');
    const counts = new Map<string, number>();
    const listings = row.cells('by_function').flatMap((cell, column) => {
      const [fn, mark] = [functions[column], parseMark(cell)];
      const count =
        mark === null ? (cell === '0' || (isCounted && /^\d$/.test(cell)) ? Number(cell) : null) : Number(mark);
      if (count !== null) counts.set(fn, (counts.get(fn) ?? 0) + count);
      return (count === null ? splitUnits(cell) : []).map((name) => ({
        fn,
        unit: /^\d/.test(name) ? `${fn} ${name}` : name,
      }));
    });
    for (const [fn, count] of counts) {
      const name = `${fn} ${stationShortName(station)}`;
      for (let nth = 1; nth <= count; nth++) listings.push({ fn, unit: count > 1 ? `${name}-${nth}` : name });
      if (count) row.note('assumed', 'Units that were only counted or ticked were named for their station.');
    }
    if (!listings.length) row.note('skipped', 'Stations with no units were skipped.', station);
    for (const { fn, unit } of listings) add({ unit, station, function: [fn] });
  });
}

export function convertUnits(row: Units): void {
  if (row.columns('unit').length) convertLong(row);
  else convertWide(row);
}
