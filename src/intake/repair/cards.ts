import { rosterOf } from '../../county/roster';
import { unitSpellings } from '../../county/unit-spellings';
import { looseKey } from '../../plan/ids';
import type { RunCardRow, Unit } from '../../plan/types';
import { parseUnitName } from '../../plan/unit-names';
import { quoted } from '../notes';
import { changed, stationFinder, type Finder } from './ids';
import type { Repair, Tell } from './types';

const isBare = (text: string): boolean => /^\d/.test(text);

/** A list of bare numbers names stations when more of them are stations than are units. */
function listsStations(
  rows: readonly RunCardRow[],
  unitsMeant: ReturnType<typeof unitSpellings>,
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
    const [unitsMeant, findStation] = [unitSpellings(roster), stationFinder(plan)];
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
