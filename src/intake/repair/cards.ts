import { findUnit, rosterOf, type Roster } from '../../county/roster';
import { looseKey } from '../../plan/ids';
import type { RunCardRow, Unit } from '../../plan/types';
import { quoted } from '../notes';
import { parseUnitName, type UnitName } from '../values/functions';
import { changed, stationFinder, type Finder } from './ids';
import type { Repair, Tell } from './types';

/** A number as written, then without its marks (`531` for `53-1`), then without a leading zero too. */
const NUMBER_KEYS: ((number: string) => string)[] = [
  (number) => number.toUpperCase().replace(/[\s./-]+/g, '-'),
  (number) => number.toUpperCase().replace(/[\s./-]/g, ''),
  (number) => number.toUpperCase().replace(/[\s./-]|^0+/g, ''),
];

/** Gives the units that a spelling can mean, under a function or under none. */
function spellings(roster: Roster): (text: string, fn: string) => Unit[] {
  const parsed = [...roster.byName.values()].flatMap((unit) => {
    const name = parseUnitName(unit.unit);
    return name ? [{ unit, name, keys: NUMBER_KEYS.map((keyOf) => keyOf(name.number)) }] : [];
  });
  const search = (written: UnitName, fn: string): Unit[] => {
    const meant = written.functions.includes(fn) || !written.prefix ? [fn] : written.functions;
    // `Rescue 6` may serve as an engine, but `E6` is first of all `Engine 6`.
    const kinds: ((one: (typeof parsed)[number]) => boolean)[] = [
      ({ unit, name }) => name.prefix === written.prefix && (!fn || unit.function.includes(fn)),
      ({ unit, name }) => meant.some((one) => name.functions.includes(one) && unit.function.includes(one)),
      ({ unit }) => meant.some((one) => !one || unit.function.includes(one)),
    ];
    for (const [level, keyOf] of NUMBER_KEYS.entries()) {
      const key = keyOf(written.number);
      // `1-11` is not `11-1`: marks are ignored only where one side has none.
      const marked = (number: string): boolean => /[\s./-]/.test(number);
      const alike = parsed.filter(
        ({ keys, name }) =>
          keys[level] === key &&
          (!marked(name.number) ||
            !marked(written.number) ||
            keys[0].replace(/^0+/, '') === NUMBER_KEYS[0](written.number).replace(/^0+/, '')),
      );
      const found = kinds.map((kind) => alike.filter(kind)).find(({ length }) => length);
      if (found) return found.map(({ unit }) => unit);
    }
    return [];
  };
  const known = new Map<string, Unit[]>();
  return (text, fn) => {
    const key = JSON.stringify([text, fn]);
    if (!known.has(key)) {
      const [exact, written] = [findUnit(roster, text), parseUnitName(text)];
      known.set(key, exact ? [exact] : written ? search(written, fn) : []);
    }
    return known.get(key) ?? [];
  };
}

const isBare = (text: string): boolean => /^\d/.test(text);

/** A list of bare numbers names stations when more of them are stations than are units. */
function listsStations(
  rows: readonly RunCardRow[],
  unitsMeant: ReturnType<typeof spellings>,
  findStation: Finder,
): boolean {
  const bare = rows.filter(({ unit }) => isBare(unit));
  const stations = bare.filter(({ unit }) => findStation(unit)).length;
  return stations >= bare.filter((row) => unitsMeant(row.unit, row.function).length === 1).length;
}

function withFunction(row: RunCardRow, unit: Unit | undefined, index: number, tell: Tell): RunCardRow {
  if (row.function) return row;
  if (!unit)
    tell(
      index,
      'assumed',
      'Places on a card with no function were taken to be engines.',
      quoted(row.unit || row.station),
    );
  return { ...row, function: unit?.function[0] ?? 'Engine' };
}

/** Spells units as the roster does, and tells whole stations from units. What fits nothing is kept for the checks. */
export const SPELL_CARDS: Repair<'run-cards'> = {
  against: ['units', 'stations'],
  repair: (rows, plan, tell) => {
    const roster = rosterOf(plan);
    const [unitsMeant, findStation] = [spellings(roster), stationFinder(plan)];
    const bareAreStations = listsStations(rows, unitsMeant, findStation);
    return rows.map((row, index) => {
      if (!row.unit) return withFunction(row, undefined, index, tell);
      const units = unitsMeant(row.unit, row.function);
      const isOnRoster = units.length === 1 && looseKey(units[0].unit) === looseKey(row.unit);
      // "Engine 9" is a unit even when it is unknown, and never all of Station 9.
      const mayBeStation = isBare(row.unit)
        ? bareAreStations || !units.length
        : !parseUnitName(row.unit)?.functions.length;
      const station = !isOnRoster && mayBeStation ? findStation(row.unit) : null;
      if (station) {
        tell(index, 'assumed', 'Places that name a station were taken as the whole station.', quoted(row.unit));
        return withFunction({ ...row, unit: '', station }, undefined, index, tell);
      }
      if (units.length !== 1) {
        const cause = units.length ? 'fit more than one unit on the roster' : 'are not on the roster';
        tell(index, 'warning', `Names that ${cause} were kept as written, and send no unit.`, quoted(row.unit));
        return withFunction(row, undefined, index, tell);
      }
      const [unit] = units;
      if (unit.unit === row.unit) return withFunction(row, unit, index, tell);
      tell(index, 'repaired', 'Units were spelled as the roster has them.', changed(row.unit, unit.unit));
      return withFunction({ ...row, unit: unit.unit }, unit, index, tell);
    });
  },
};

/** Ranks run 1, 2, 3 within each function of each card, in the order that the file gave. */
export const NUMBER_CARDS: Repair<'run-cards'> = {
  against: [],
  repair: (rows) => {
    const counts = new Map<string, number>();
    const numbered = [...rows];
    for (const index of [...rows.keys()].sort((a, b) => rows[a].rank - rows[b].rank)) {
      const row = rows[index];
      const key = JSON.stringify([looseKey(row.run_card), row.agency, looseKey(row.function)]);
      const rank = (counts.get(key) ?? 0) + 1;
      counts.set(key, rank);
      if (rank !== row.rank) numbered[index] = { ...row, rank };
    }
    return numbered;
  },
};
