import { wholeFinder } from '../../geo/line-parts';
import type { Line } from '../../geo/types';
import { clusters, groupBy } from '../group';
import type { Role, Row, TablePatch } from '../types';
import { bySubject, namingColumns, sameRows, subjectKey } from './subjects';

// Renumbering a box, cutting a road or adding a box to a response changes what its rows are known by. Taken as one
// removal and one addition, either half could be applied without the other.

/** One thing that a proposal changes, under whatever names it has had. */
export interface Subject {
  key: string;
  /** Its rows when the proposal was made, as the proposal wants them, and in the plan now. */
  before: readonly Row[];
  after: readonly Row[];
  now: readonly Row[];
}

/** Tables in which a row that differs only by its name is plainly the same thing. */
const RENAMED_IN: readonly Role[] = ['stations', 'units', 'boxes', 'special-boxes', 'addresses'];
/** Tables whose rows each serve a list of boxes. */
const LISTING_BOXES: readonly Role[] = ['responses', 'task-forces', 'transfers'];
const isRemoved = ({ after }: Subject): boolean => after.length === 0;
const isAdded = ({ before }: Subject): boolean => before.length === 0;
const firstRow = ({ before, after }: Subject): Row => before[0] ?? after[0];

function renamed(role: Role, subjects: readonly Subject[]): Subject[][] {
  const [removed, added] = [subjects.filter(isRemoved), subjects.filter(isAdded)];
  if (removed.length === 0 || added.length === 0) return [];
  const others = Object.keys(firstRow(removed[0])).filter((column) => !namingColumns(role).includes(column));
  const likeness = ({ before, after }: Subject): string =>
    JSON.stringify([...before, ...after].map((row) => others.map((column) => row[column])));
  return [...groupBy([...removed, ...added], likeness).values()].filter(
    (alike) => alike.length === 2 && isRemoved(alike[0]) && isAdded(alike[1]),
  );
}

/** Each road that the plan has changed since, with the parts that the proposal cut it into. */
function cutRoads(subjects: readonly Subject[]): Subject[][] {
  const wholes = subjects.filter((subject) => !isAdded(subject) && !sameRows('roads', subject.before, subject.now));
  const wholesOf = wholeFinder(wholes, ({ before }) => before.map(({ line }) => line as Line));
  const wholeOf = (part: Subject): Subject | undefined => wholesOf(part.after[0].line as Line)[0];
  const parts = wholes.length > 0 ? subjects.filter(isAdded) : [];
  return [...groupBy(parts, wholeOf)].flatMap(([whole, own]) => (whole ? [[whole, ...own]] : []));
}

/** What names a row apart from its boxes: an incident type, alarm and period, say. */
const slotOf = (role: Role, row: Row): string => subjectKey(role, { ...row, box: [] });

const shareABox = (a: Row, b: Row): boolean => (a.box as string[]).some((id) => (b.box as string[]).includes(id));

function relisted(role: Role, subjects: readonly Subject[]): Subject[][] {
  const loose = [...subjects.filter(isRemoved), ...subjects.filter(isAdded)];
  return [...groupBy(loose, (subject) => slotOf(role, firstRow(subject))).values()].flatMap((alike) =>
    clusters(alike, (a, b) => isAdded(a) !== isAdded(b) && shareABox(firstRow(a), firstRow(b))),
  );
}

function joined(subjects: readonly Subject[], groups: readonly Subject[][]): Subject[] {
  const groupOf = new Map(groups.flatMap((group) => group.map((subject) => [subject, group])));
  return subjects.flatMap((subject) => {
    const group = groupOf.get(subject);
    if (!group) return subject;
    if (group[0] !== subject) return [];
    const [before, after, now] = (['before', 'after', 'now'] as const).map((side) => group.flatMap((one) => one[side]));
    return { key: subject.key, before, after, now };
  });
}

/** Where the plan no longer has a row for just those boxes, it is the row that it now has for some of them. */
function withRelistedRows(role: Role, table: readonly Row[], subjects: readonly Subject[]): Subject[] {
  const taken = new Set(subjects.flatMap(({ now }) => now));
  let slots: Map<string, Row[]> | undefined;
  return subjects.map((subject) => {
    if (isAdded(subject) || subject.now.length > 0) return subject;
    slots ??= groupBy(table, (row) => slotOf(role, row));
    const now = (slots.get(slotOf(role, subject.before[0])) ?? []).filter(
      (row) => !taken.has(row) && subject.before.some((was) => shareABox(was, row)),
    );
    for (const row of now) taken.add(row);
    return { ...subject, now };
  });
}

/** What a patch changes, laid against a table that may be newer. */
export function subjectsOf(role: Role, table: readonly Row[], patch: TablePatch): Subject[] {
  const [removed, added, present] = [patch.removed, patch.added, table].map((rows) => bySubject(role, rows));
  const subjects = [...new Set([...added.keys(), ...removed.keys()])].map((key) => {
    const [before, after, now] = [removed, added, present].map((index) => index.get(key) ?? []);
    return { key, before, after, now };
  });
  if (role === 'roads') return joined(subjects, cutRoads(subjects));
  if (LISTING_BOXES.includes(role)) return withRelistedRows(role, table, joined(subjects, relisted(role, subjects)));
  return RENAMED_IN.includes(role) ? joined(subjects, renamed(role, subjects)) : subjects;
}
