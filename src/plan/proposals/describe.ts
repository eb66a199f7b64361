import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { cellText } from '../cells';
import { writtenRange } from '../house-numbers';
import { changedColumns, rowsNotIn, sameValue } from '../same';
import { TABLES, type TableSpec } from '../schema';
import type { Counts, GuideRow, Role, Row, Settings } from '../types';
import { counted, listed } from '../words';

const shown = (value: unknown): string => cellText(value) || 'blank';

export function pointOfRow({ lon, lat }: Row): LonLat | null {
  return typeof lon === 'number' && typeof lat === 'number' ? [lon, lat] : null;
}

function columnChange(role: Role, column: string, before: Row, after: Row): string[] {
  if (column === 'area' || column === 'line') return ['redrawn'];
  if (/^(lon|lat)$/.test(column)) {
    const [from, to] = [before, after].map(pointOfRow);
    return [from && to ? `moved ${milesBetween(from, to).toFixed(2)} miles` : to ? 'placed' : 'taken off the map'];
  }
  if (/_(lon|lat)$/.test(column)) return [`${column.split('_')[0]} point moved`];
  if (column === 'closed_to') {
    const to = after.closed_to as string[];
    return [to.length === 0 ? 'reopened' : to.includes('*') ? 'closed' : `closed to ${listed(to)}`];
  }
  if (column === 'counts') {
    const [was, now] = [before.counts, after.counts] as Counts[];
    const functions = Object.keys({ ...was, ...now }).filter((fn) => was[fn] !== now[fn]);
    return functions.map((fn) => `${fn} ${shown(was[fn])} → ${shown(now[fn])}`);
  }
  const label = (TABLES[role] as TableSpec).columns.find(({ name }) => name === column)?.label;
  return [`${label}: ${shown(before[column])} → ${shown(after[column])}`];
}

function guideChange(before: readonly Row[], after: readonly Row[]): string {
  const sides: Record<string, string> = { O: ' odd', E: ' even', B: '' };
  const range = (row: Row): string => {
    const { prefix, low, high, parity } = row as unknown as GuideRow;
    return `${writtenRange(prefix, low, high)}${sides[parity]}`;
  };
  const made = rowsNotIn(after, before).map(
    (row) => `${range(row)} in ${row.box ? `box ${row.box}` : `ESN ${row.esn}`}`,
  );
  return made.length > 0 ? listed(made, 4) : `${listed(rowsNotIn(before, after).map(range), 4)} removed`;
}

function listChange(rows: readonly Row[]): string {
  const inOrder = rows.toSorted((a, b) => Number(a.rank) - Number(b.rank));
  const names = inOrder.map((row) => cellText(row.unit) || `station ${row.station}`);
  return `lists ${listed(names, 6)}`;
}

/** What became of one subject, in a few words: "redrawn", "Home agency: 7 → 9". */
export function describeChange(role: Role, before: readonly Row[], after: readonly Row[]): string {
  if (after.length === 0) return before.length > 0 ? 'removed' : 'unchanged';
  if (before.length === after.length && sameValue(before, after)) return 'unchanged';
  if (role === 'guide') return guideChange(before, after);
  if (role === 'run-cards' || role === 'transfers') return listChange(after);
  if (before.length === 0) return role === 'units' ? `added at station ${after[0].station}` : 'added';
  if (role === 'talkgroups') return `now ${listed(after.map((row) => cellText(row.talkgroup)))}`;
  const [was, now] = [rowsNotIn(before, after), rowsNotIn(after, before)];
  const changes = now.flatMap((row, i) =>
    was[i] ? changedColumns(was[i], row).flatMap((column) => columnChange(role, column, was[i], row)) : [],
  );
  if (was.length !== now.length) changes.push(role === 'boxes' ? 'redrawn' : `now ${counted(after.length, 'row')}`);
  return [...new Set(changes)].join('; ') || 'unchanged';
}

const SETTING_TITLES: Record<keyof Settings, string> = {
  ignoreOneWays: 'Drive one-way streets both ways',
  joinCrossings: 'Join roads that cross',
  emergencyPriorities: 'Which priorities are emergencies',
  callTypes: 'What the records’ call types are',
  cadUnits: 'What the records’ unit names are',
  feedColumns: 'The columns of the CAD’s status table',
  feedStatuses: 'What the CAD’s status words mean',
  feedStaleMinutes: 'Minutes until the CAD feed is stale',
  joinOverpasses: 'Join freeways to the streets that cross them',
  measureTo: 'Measure boxes to',
  travel: 'Travel model',
  cardOrder: 'Order cards by',
  preset: 'County policy',
  policy: 'Rules of the county policy',
  standards: 'Coverage standards',
};

export const settingTitle = (key: keyof Settings): string => SETTING_TITLES[key];

export function describeSetting(value: unknown): string {
  return typeof value === 'object' ? 'edited' : `set to ${value === true ? 'yes' : value === false ? 'no' : value}`;
}
