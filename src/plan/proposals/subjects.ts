import type { Line } from '../../geo/types';
import { cellText } from '../cells';
import { writtenNumber } from '../house-numbers';
import { rowsNotIn, sameValue } from '../same';
import { TABLES } from '../schema';
import { stationLabel } from '../station-names';
import type { Role, Row } from '../types';
import { listed } from '../words';

// A subject is the thing that some rows are about: a box, a street of the guide, a chief's list. Two people's changes
// can conflict only within one subject.

/** The columns that name a row's subject. In a table that is not here, each row is its own. */
const NAMED_BY: Partial<Record<Role, readonly string[]>> = {
  stations: ['station'],
  units: ['unit'],
  agencies: ['agency'],
  // The first talkgroup is the default, so their order matters, and the whole table is one subject.
  talkgroups: [],
  boxes: ['box'],
  'special-boxes': ['box'],
  guide: ['street', 'community'],
  'esn-boxes': ['esn'],
  addresses: ['number', 'suffix', 'street', 'apartment', 'community'],
  'mile-markers': ['route', 'direction', 'mile'],
  hydrants: ['hydrant', 'lon', 'lat'],
  'run-cards': ['run_card', 'agency', 'function'],
  responses: ['box', 'incident_type', 'alarm', 'period'],
  'task-forces': ['box', 'name'],
  transfers: ['agency', 'box', 'alarm', 'station', 'function'],
  exceptions: ['code', 'key'],
};

export const namingColumns = (role: Role): readonly string[] =>
  NAMED_BY[role] ?? TABLES[role].columns.map(({ name }) => name);

export function subjectKey(role: Role, row: Row): string {
  if (role === 'roads') {
    // A road has no id, and its name may be what was corrected, so it is known by its ends.
    const line = row.line as Line;
    return [...line[0], ...line[line.length - 1]].map((degrees) => Math.round(degrees * 1e6)).join();
  }
  const names = namingColumns(role).map((column) => cellText(row[column]));
  // Only a number that has a prefix is named by it, so that the keys in saved proposals hold.
  return [...names, ...(role === 'addresses' && row.prefix ? [cellText(row.prefix)] : [])].join('\n');
}

const indexes = new WeakMap<readonly Row[], Map<string, Row[]>>();

export function bySubject(role: Role, rows: readonly Row[]): ReadonlyMap<string, readonly Row[]> {
  let index = indexes.get(rows);
  if (index) return index;
  indexes.set(rows, (index = new Map()));
  for (const row of rows) {
    const key = subjectKey(role, row);
    if (!index.get(key)?.push(row)) index.set(key, [row]);
  }
  return index;
}

export function sameRows(role: Role, a: readonly Row[], b: readonly Row[]): boolean {
  return role === 'talkgroups' ? sameValue(a, b) : a.length === b.length && rowsNotIn(a, b).length === 0;
}

/** "Box 7-1", "Guide: MAIN ST, ELM TWP". */
export function subjectTitle(role: Role, row: Row): string {
  const text = (...columns: string[]): string =>
    columns
      .map((column) => cellText(row[column]))
      .filter(Boolean)
      .join(', ');
  const boxes = [row.box].flat().map(cellText);
  const where = text('box') === '*' ? 'the county' : `${boxes.length > 1 ? 'boxes' : 'box'} ${listed(boxes, 4)}`;
  const titles: Partial<Record<Role, string>> = {
    roads: text('name') || 'An unnamed road',
    stations: stationLabel(text('station')),
    units: text('unit'),
    talkgroups: 'Talkgroups',
    guide: `Guide: ${text('street', 'community')}`,
    addresses: `${writtenNumber(text('prefix'), Number(row.number))}${text('suffix')} ${text('street', 'apartment', 'community')}`,
    'run-cards': `Run card ${text('run_card', 'function')}`,
    responses: `Response of ${where}: ${text('incident_type')}, alarm ${text('alarm', 'period')}`,
    'task-forces': `${text('name')} of ${where}`,
  };
  const [noun] = TABLES[role].noun;
  return titles[role] ?? `${noun[0].toUpperCase()}${noun.slice(1)} ${text(...(NAMED_BY[role] ?? ['name']))}`.trim();
}
