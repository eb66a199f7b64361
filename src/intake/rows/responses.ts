import { functionNamed } from '../../plan/functions';
import { looseKey } from '../../plan/ids';
import type { Counts, Period } from '../../plan/types';
import { profileOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import { parseAlarm, parsePeriod } from '../values/alarms';
import { parseMark, splitItems } from '../values/cells';
import { parseFunctionHeading } from '../values/functions';
import { parseInteger } from '../values/numbers';

const WHOLE_COUNTY = /^(\*|all|all boxes|any|county ?-?(wide)?)$/i;
/** More of one function than any incident gets, so it is a slip, or a column that holds something else. */
const MOST_UNITS = 999;

interface Count {
  function: string;
  /** Set by a heading like `Engine Night`. */
  period: Period | null;
  count: number;
}

export function boxesOf(row: Conversion): string[] {
  const cell = row.id('box');
  const ids = cell.includes(';') ? cell.split(';').map((id) => id.trim()) : splitItems(cell);
  return ids.filter(Boolean).map((id) => (WHOLE_COUNTY.test(id) ? '*' : id));
}

/** From a column for each function, or from a function and its count. Null once the row is rejected. */
function countsOf(row: Conversion): Count[] | null {
  const isLong = !row.columns('counts').length;
  const headings = isLong ? [row.text('function')] : row.columns('counts');
  const counts: Count[] = [];
  for (const [index, cell] of row.cells(isLong ? 'count' : 'counts').entries()) {
    if (!cell) continue;
    const count = parseInteger(cell) ?? Number(parseMark(cell) ?? NaN);
    if (!(count >= 0 && count <= MOST_UNITS) || !headings[index]) {
      const cause = headings[index]
        ? `the count for ${headings[index]} is not a number of units`
        : 'a count has no function';
      row.reject(isLong ? 'count' : 'counts', cause, cell);
      return null;
    }
    const [, name, period = ''] = /^(.*?)(?:[\s_(-]+(day|night)\)?)?$/is.exec(headings[index]) ?? [];
    const known = parseFunctionHeading(headings[index]);
    counts.push({
      function: functionNamed(name) ?? known?.function ?? name,
      period: known?.period ?? (parsePeriod(period) || null),
      count,
    });
  }
  return counts;
}

/** Keeps one row for each key. Later rows add their functions to it, but may not contradict it. */
function merging<Row extends { run_card: string; counts: Counts }>(
  row: Conversion,
  keep: () => Row,
  { kept, key, counts }: { kept: Map<string, Row>; key: string; counts: Count[] },
): void {
  // Ladder and Tower columns are both trucks.
  const own = new Map<string, number>();
  for (const { function: name, count } of counts) own.set(name, (own.get(name) ?? 0) + count);
  const earlier = kept.get(key);
  const target = earlier ?? keep();
  const card = row.id('run_card');
  const differs = Object.entries(target.counts).some(([name, count]) => (own.get(name) ?? count) !== count);
  if (differs || (card && target.run_card && card !== target.run_card)) {
    return row.reject('', 'an earlier row sets up the same thing with other counts or another run card');
  }
  if (earlier && row.columns('counts').length) row.note('repaired', 'Rows that set up the same thing were joined.');
  target.run_card ||= card;
  target.counts = { ...target.counts, ...Object.fromEntries(own) };
  kept.set(key, target);
}

function noteUnusedNumbers(row: Conversion): void {
  const holdsNumbers = (column: string): boolean => {
    const { sample } = profileOf(row.layer, column);
    return sample.length > 0 && sample.every((cell) => parseInteger(cell) !== null);
  };
  for (const column of row.unusedColumns().filter(holdsNumbers))
    row.notes.add('skipped', 'Columns that count no function were left out.', undefined, quoted(column));
}

export function convertResponses(row: Conversion<'responses'>): void {
  noteUnusedNumbers(row);
  const kept = new Map<string, (typeof row.rows)[number]>();
  row.each(() => {
    const box = boxesOf(row);
    if (!box.length) return row.reject('box', 'the box is blank, and not * for the whole county');
    const [, name, level] = /^(.*?)(?:-([1-5])A)?$/i.exec(row.text('incident_type')) ?? [];
    if (!name) row.note('assumed', "Rows with no incident type were taken as the box's default response.");
    const alarm = parseAlarm(row.text('alarm') || (level ?? '1'));
    if (!alarm) return row.reject('alarm', 'the alarm is not 1, W, 2, 3, 4 or 5', row.text('alarm'));
    const written = level && level !== alarm ? row.text('incident_type') : name;
    const type = /^(default)?$/i.test(written) ? 'DEFAULT' : written;
    const stated = parsePeriod(row.text('period'));
    if (stated === null) return row.reject('period', 'the period is not day or night', row.text('period'));
    const all = countsOf(row);
    if (!all) return;
    const periodOf = (count?: Count): Period => count?.period ?? (stated || 'day');
    for (const period of new Set(all.length ? all.map(periodOf) : [periodOf()])) {
      const key = JSON.stringify([box, looseKey(type), alarm, period]);
      const counts = all.filter((count) => periodOf(count) === period);
      merging(row, () => row.keep({ box, incident_type: type, alarm, period }), { kept, key, counts });
    }
  });
}

export function convertTaskForces(row: Conversion<'task-forces'>): void {
  noteUnusedNumbers(row);
  const kept = new Map<string, (typeof row.rows)[number]>();
  row.each(() => {
    const [name, own] = [row.text('name'), boxesOf(row)];
    if (!name) return row.reject('name', 'the task force has no name');
    if (!own.length) row.note('assumed', 'Task forces with no box serve the whole county.', name);
    const box = own.length ? own : ['*'];
    const counts = countsOf(row);
    if (!counts) return;
    if (counts.some(({ period }) => period === 'night')) {
      row.note('skipped', 'Night counts were left out, since a task force is the same at all hours.');
    }
    const key = JSON.stringify([box, looseKey(name)]);
    const listIn = (field: string): string[] => splitItems(row.text(field));
    merging(
      row,
      () => row.keep({ box, name, units: listIn('units'), stations: listIn('stations'), brings: listIn('brings') }),
      {
        kept,
        key,
        counts: counts.filter(({ period }) => period !== 'night'),
      },
    );
  });
}
