import type { GuideRow, Role } from '../types';
import { changedColumns, rowsNotIn, sameValue } from './same';
import { bySubject, sameRows } from './subjects';
import type { Row, TablePatch } from './types';

/** One subject of a proposal, laid against the plan as it now is. */
export interface Item {
  role: Role;
  key: string;
  /** Its rows when the proposal was made, as the proposal wants them, and in the plan now. */
  before: readonly Row[];
  after: readonly Row[];
  now: readonly Row[];
  /** With both sides' changes. Null when they contradict each other. */
  merged: readonly Row[] | null;
  /** Where its rows go in the table. */
  at: readonly number[];
}

type Sides = Pick<Item, 'role' | 'before' | 'after' | 'now'>;

/** Half of one point and half of another would be a place that nobody chose. */
function columnsSet(before: Row, after: Row): string[] {
  return changedColumns(before, after).flatMap((column) =>
    /(^|_)(lon|lat)$/.test(column) ? ['lon', 'lat'].map((axis) => column.slice(0, -3) + axis) : column,
  );
}

/** The row as it now is, with the columns that the proposal changed. */
export function withProposedColumns(before: Row, after: Row, now: Row): Row {
  return { ...now, ...Object.fromEntries(columnsSet(before, after).map((column) => [column, after[column]])) };
}

export function rangesMeet(a: Row, b: Row): boolean {
  const [x, y] = [a, b] as unknown as GuideRow[];
  return x.low <= y.high && y.low <= x.high && (x.parity === y.parity || x.parity === 'B' || y.parity === 'B');
}

/** Changes to different house numbers of one street do not conflict. */
function mergeStreet({ before, after, now }: Sides): Row[] | null {
  const [dropped, made] = [rowsNotIn(before, after), rowsNotIn(after, before)];
  const theirs = [...rowsNotIn(before, now), ...rowsNotIn(now, before)];
  const meet = [...dropped, ...made].some((row) => theirs.some((other) => rangesMeet(row, other)));
  return meet ? null : [...rowsNotIn(now, dropped), ...made];
}

/** Nor do changes to different columns of one row. */
function mergeRow([before, after, now]: Row[]): Row[] | null {
  const theirs = columnsSet(before, now);
  const meet = columnsSet(before, after).some((name) => theirs.includes(name) && !sameValue(now[name], after[name]));
  return meet ? null : [withProposedColumns(before, after, now)];
}

const undated = (rows: readonly Row[]): Row[] => rows.map((row) => ({ ...row, effective: '' }));

function merge(sides: Sides): readonly Row[] | null {
  const { role, before, after, now } = sides;
  if (sameRows(role, now, before)) return after;
  // The plan has the change already, perhaps by adopting this very proposal, which dates the rows.
  if (sameRows(role, undated(now), undated(after))) return now;
  if (role === 'guide') return mergeStreet(sides);
  const isOneRow = [before, after, now].every((rows) => rows.length === 1);
  return isOneRow ? mergeRow([before[0], after[0], now[0]]) : null;
}

export function itemsOf(role: Role, table: readonly Row[], patch: TablePatch): Item[] {
  const [removed, added, present] = [patch.removed, patch.added, table].map((rows) => bySubject(role, rows));
  const places = new Map(patch.added.map((row, i) => [row, patch.at[i]]));
  return [...new Set([...added.keys(), ...removed.keys()])].map((key) => {
    const [before, after, now] = [removed, added, present].map((index) => index.get(key) ?? []);
    const at = after.map((row) => places.get(row) ?? table.length);
    return { role, key, before, after, now, at, merged: merge({ role, before, after, now }) };
  });
}

/** The table with these items' merged rows. It is the very same table when they change nothing. */
export function tableWith(table: readonly Row[], items: readonly Item[]): readonly Row[] {
  const changing = items.filter(({ role, now, merged }) => merged && !sameRows(role, now, merged));
  if (changing.length === 0) return table;
  const gone = new Set(changing.flatMap((item) => item.now));
  const coming = changing
    .flatMap(({ merged, at }) => (merged ?? []).map((row, i) => ({ row, at: at[i] ?? at.at(-1) ?? table.length })))
    .sort((a, b) => a.at - b.at);
  const rows: Row[] = [];
  let next = 0;
  for (const row of table) {
    if (gone.has(row)) continue;
    while (next < coming.length && coming[next].at <= rows.length) rows.push(coming[next++].row);
    rows.push(row);
  }
  return rows.concat(coming.slice(next).map(({ row }) => row));
}
