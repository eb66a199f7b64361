import { prefixKey } from '../house-numbers';
import { changedColumns, rowsNotIn, sameValue } from '../same';
import type { GuideRow, Role, Row, TablePatch } from '../types';
import { withHalfMadeMoves } from './half-made-moves';
import { subjectsOf } from './identity';
import type { Item } from './item';
import { sameRows, subjectKey } from './subjects';

type Sides = Pick<Item, 'role' | 'before' | 'after' | 'now'>;

/** A station's way onto the roads belongs to its site. */
const OF_THE_SITE = ['access_lon', 'access_lat', 'entry_miles'];

/** Half of one point and half of another would be a place that nobody chose. */
function columnsSet(before: Row, after: Row): string[] {
  const columns = changedColumns(before, after).flatMap((column) =>
    /(^|_)(lon|lat)$/.test(column) ? ['lon', 'lat'].map((axis) => column.slice(0, -3) + axis) : column,
  );
  return columns.includes('lon') ? [...columns, ...OF_THE_SITE.filter((column) => column in after)] : columns;
}

/** Each box joins or leaves a row's list on its own. */
const isBoxList = (row: Row, column: string): boolean => column === 'box' && Array.isArray(row.box);

function mergeBoxList(...rows: Row[]): string[] {
  const [before, after, now] = rows.map((row) => row.box as string[]);
  const kept = now.filter((id) => after.includes(id) || !before.includes(id));
  return [...new Set([...kept, ...after.filter((id) => !before.includes(id))])];
}

/** The row as it now is, with the columns that the proposal changed. None when it is left serving no box. */
export function withProposedColumns(before: Row, after: Row, now: Row): Row[] {
  const values = columnsSet(before, after).map((column) => [
    column,
    isBoxList(now, column) ? mergeBoxList(before, after, now) : after[column],
  ]);
  const row = { ...now, ...Object.fromEntries(values) };
  return isBoxList(row, 'box') && row.box.length === 0 && !sameValue(now.box, []) ? [] : [row];
}

export function rangesMeet(a: Row, b: Row): boolean {
  const [x, y] = [a, b] as unknown as GuideRow[];
  return (
    prefixKey(x.prefix) === prefixKey(y.prefix) &&
    x.low <= y.high &&
    y.low <= x.high &&
    (x.parity === y.parity || x.parity === 'B' || y.parity === 'B')
  );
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
  const meet = columnsSet(before, after).some(
    (name) => theirs.includes(name) && !isBoxList(now, name) && !sameValue(now[name], after[name]),
  );
  return meet ? null : withProposedColumns(before, after, now);
}

/** The plan's row is the one that the proposal started from, and not another that has taken its new name. */
export const isOneRow = ({ role, before, after, now }: Sides): boolean =>
  [before, after, now].every((rows) => rows.length === 1) &&
  (isBoxList(now[0], 'box') || subjectKey(role, now[0]) === subjectKey(role, before[0]));

const undated = (rows: readonly Row[]): Row[] => rows.map((row) => ({ ...row, effective: '' }));

function merge(sides: Sides): readonly Row[] | null {
  const { role, before, after, now } = sides;
  if (sameRows(role, now, before)) return after;
  // The plan has the change already, perhaps by adopting this very proposal, which dates the rows.
  if (sameRows(role, undated(now), undated(after))) return now;
  if (role === 'guide') return mergeStreet(sides);
  return isOneRow(sides) ? mergeRow([before[0], after[0], now[0]]) : null;
}

export function itemsOf(role: Role, table: readonly Row[], patch: TablePatch): readonly Item[] {
  const places = new Map(patch.added.map((row, i) => [row, patch.at[i]]));
  const items = subjectsOf(role, table, patch).map((subject): Item => {
    const at = subject.after.map((row) => places.get(row) ?? table.length);
    return { role, ...subject, at, merged: merge({ role, ...subject }) };
  });
  return withHalfMadeMoves(items);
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
