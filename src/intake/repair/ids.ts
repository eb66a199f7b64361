import { esnKey, looseKey } from '../../plan/ids';
import { isInService, statusText } from '../../plan/service';
import { stationShortName } from '../../plan/station-names';
import type { Plan, Role, RowOf } from '../../plan/types';
import { quoted } from '../notes';
import type { Repair, Tell } from './types';

export type Finder = (text: string) => string | null;

/** Looks a text up by each kind of key in turn. Null when none has it, or when several things share the key. */
function finderOf(keyings: [keyOf: (text: string) => string, known: [text: string, id: string][]][]): Finder {
  const maps = keyings.map(([keyOf, known]) => {
    const ids = new Map<string, string | null>();
    for (const [text, id] of known)
      ids.set(keyOf(text), ids.has(keyOf(text)) && ids.get(keyOf(text)) !== id ? null : id);
    return { keyOf, ids };
  });
  return (text) => {
    const found = maps.find(({ keyOf, ids }) => keyOf(text) && ids.has(keyOf(text)));
    return found?.ids.get(found.keyOf(text)) ?? null;
  };
}

const withoutZeros = (id: string): string => esnKey(looseKey(id));

/** Finds an id in any letter case, and with or without the leading zeros that a spreadsheet drops. */
export function idFinder(ids: readonly string[]): Finder {
  const known = ids.map((id): [string, string] => [id, id]);
  return finderOf([String, looseKey, withoutZeros].map((keyOf) => [keyOf, known]));
}

/** Also by its name, and with or without "Station" or "Company" in front. */
export function stationFinder({ stations }: Plan): Finder {
  const ids = stations.map(({ station }): [string, string] => [station, station]);
  const names = stations.map(({ station, name }): [string, string] => [name, station]);
  const short = (text: string): string => withoutZeros(stationShortName(text).replace(/^(no\.?|#)\s*/i, ''));
  return finderOf([
    [String, ids],
    [looseKey, ids],
    [looseKey, names],
    [short, ids],
  ]);
}

export const agencyFinder = ({ agencies }: Plan): Finder => {
  const byId = idFinder(agencies.map(({ agency }) => agency));
  const byName = finderOf([[looseKey, agencies.map(({ agency, name }) => [name, agency])]]);
  return (text) => byId(text) ?? byName(text);
};

/** An agency's own id finds its box already, and so must not be taken for a damaged county number. */
const boxFinder = (plan: Plan): Finder =>
  idFinder([
    ...plan.boxes.flatMap(({ box, agency_box }) => [box, agency_box]),
    ...plan['special-boxes'].map(({ box }) => box),
  ]);

const REFERENCES = {
  station: { against: ['stations'], finder: stationFinder },
  agency: { against: ['agencies'], finder: agencyFinder },
  talkgroup: {
    against: ['talkgroups'],
    finder: ({ talkgroups }: Plan) => idFinder(talkgroups.map(({ talkgroup }) => talkgroup)),
  },
  box: { against: ['boxes', 'special-boxes'], finder: boxFinder },
} as const;

export const changed = (from: string, to: string): string => `${quoted(from)} to ${quoted(to)}`;

/** Spells a column's ids as their own table does, where exactly one fits. Ids that became dates are left to the checks. */
export function repairIds<R extends Role>(column: keyof typeof REFERENCES & keyof RowOf[R]): Repair<R> {
  const { against, finder } = REFERENCES[column as keyof typeof REFERENCES];
  const repair = (rows: readonly RowOf[R][], plan: Plan, tell: Tell): RowOf[R][] => {
    const find = finder(plan);
    return rows.map((row, index) => {
      const value = row[column] as string | readonly string[];
      const ids = [value].flat();
      const spelled = ids.map((id) => find(id) ?? id);
      const first = ids.findIndex((id, i) => id !== spelled[i]);
      if (first < 0) return row;
      tell(
        index,
        'repaired',
        `Ids were changed to the one ${column} that each fits.`,
        changed(ids[first], spelled[first]),
      );
      return { ...row, [column]: typeof value === 'string' ? spelled[0] : spelled };
    });
  };
  return { against, repair };
}

/** A unit with no station in service is on no card, which must not go unsaid. */
export const UNITS_HAVE_STATIONS: Repair<'units'> = {
  against: ['stations'],
  repair: (rows, plan, tell) => {
    const known = new Map(plan.stations.map((row) => [row.station, row]));
    rows.forEach((unit, index) => {
      const station = known.get(unit.station);
      if (known.size && !station)
        tell(
          index,
          'warning',
          'Units are at stations that the plan does not have, and so on no card.',
          quoted(unit.station),
        );
      if (station && !isInService(station) && isInService(unit))
        tell(
          index,
          'warning',
          `Units are at a station that is ${statusText(station)}, and so on no card.`,
          quoted(unit.unit),
        );
    });
    return [...rows];
  },
};
