import type { Role, Row } from '../types';

type Referent = 'box' | 'station' | 'unit' | 'agency';

/** The tables whose rows bring a box, station, unit or agency into being. Its id is in the column of that name. */
const DEFINES: Partial<Record<Role, Referent>> = {
  boxes: 'box',
  'special-boxes': 'box',
  stations: 'station',
  units: 'unit',
  agencies: 'agency',
};

const REFERRING: Record<string, Referent> = {
  box: 'box',
  station: 'station',
  stations: 'station',
  unit: 'unit',
  units: 'unit',
  agency: 'agency',
};

/** What a row names that another table defines, each as "box 7-1" or "unit Engine 5". */
export function referencesIn(role: Role, row: Row): string[] {
  return Object.entries(REFERRING).flatMap(([column, kind]) =>
    kind === DEFINES[role] ? [] : [row[column] ?? []].flat().flatMap((id) => (id && id !== '*' ? `${kind} ${id}` : [])),
  );
}

/** The box, station, unit or agency that a row defines, in the same form. Blank for a row of another table. */
export function definitionIn(role: Role, row: Row): string {
  const kind = DEFINES[role];
  return kind ? `${kind} ${row[kind]}` : '';
}
