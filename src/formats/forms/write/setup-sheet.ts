import { looseKey } from '../../../plan/ids';
import { SETUP_FUNCTIONS } from '../../../plan/form-words';
import type { Alarm, Counts } from '../../../plan/types';
import { listed } from '../../../plan/words';
import { levelIn } from '../../../plan/policy/type-names';
import { EXTRA, fitsOnForm, LABELS } from '../layout';
import type { BoxForm, SetupRow } from '../types';
import { countOf, headingRows, tabName } from './heading';
import { styled, type StyledCell, type StyledSheet } from './styled-workbook';

/** A type that is printed on the blank form. */
export interface FormType {
  type: string;
  /** How many alarm rows it has. */
  alarms: number;
}

export interface SetupToWrite extends BoxForm<SetupRow> {
  /** What a row that is left blank gets instead, for the Notes column. */
  remarkOn?: (type: string, alarm: Alarm) => string;
}

const FORM_ALARMS: Alarm[] = ['1', '2', '3', '4'];
const BLANK_FUNCTIONS = 2;
const HELP =
  'Counts are totals on the incident, not additions. Day is 06:00 to 18:00. A blank Night cell means the Day count, and 0 means none. Under Other, write the count and the function: 1 Medic; 2 Brush.';

const isDefault = (row: SetupRow): boolean => looseKey(row.incident_type) === 'DEFAULT';
const sameType = (row: SetupRow, type: string): boolean => looseKey(row.incident_type) === looseKey(type);

/** The form has one run card for day and night, no working fire or fifth alarm, and one row for the default. */
function hasPlace(row: SetupRow, all: readonly SetupRow[]): boolean {
  const functions = Object.keys(row.counts);
  if (!FORM_ALARMS.includes(row.alarm) || functions.length === 0 || !functions.every(fitsOnForm)) return false;
  if (isDefault(row)) return row.alarm === '1' && row.period === 'day';
  if (levelIn(`${row.incident_type}-1A`).type !== row.incident_type) return false;
  const day = all.find((one) => one.period === 'day' && one.alarm === row.alarm && sameType(one, row.incident_type));
  return !day || day === row || (hasPlace(day, all) && [day.run_card, ''].includes(row.run_card));
}

/** The two blank columns go to the functions that are asked for most often. */
function functionColumns(rows: readonly SetupRow[]): string[] {
  const asked = rows.flatMap((row) => Object.keys(row.counts)).filter((fn) => !SETUP_FUNCTIONS.includes(fn));
  const uses = (fn: string): number => asked.filter((one) => one === fn).length;
  const added = [...new Set(asked)].sort((a, b) => uses(b) - uses(a));
  return [...SETUP_FUNCTIONS, ...Array.from({ length: BLANK_FUNCTIONS }, (_, i) => added[i] ?? '')];
}

function countCells(counts: Counts | undefined, columns: readonly string[]): (string | number)[] {
  const others = Object.entries(counts ?? {}).filter(([fn]) => !columns.includes(fn));
  return [...columns.map((fn) => countOf(counts, fn)), others.map(([fn, count]) => `${count} ${fn}`).join('; ')];
}

function elsewhere(rows: readonly SetupRow[]): string {
  const names = rows.map(({ alarm, period }) =>
    period === 'night' ? 'night' : alarm === 'W' ? 'working fire' : `alarm ${alarm}`,
  );
  return names.length > 0 ? `See the ${EXTRA.sheet} sheet for ${listed([...new Set(names)])}.` : '';
}

/** The Box Setup form, and the rows that it has no place for. */
export function setupSheet(form: SetupToWrite, printed: readonly FormType[]): { sheet: StyledSheet; left: SetupRow[] } {
  const placed = form.rows.filter((row) => hasPlace(row, form.rows));
  const left = form.rows.filter((row) => !placed.includes(row));
  const columns = functionColumns(placed);
  const headings = [...columns, LABELS.other].map((fn) => styled('heading', fn, 2));
  const remark = (type: string, alarm: Alarm): StyledCell =>
    styled(
      'remark',
      (alarm === '1' && elsewhere(left.filter((row) => sameType(row, type)))) || form.remarkOn?.(type, alarm),
    );

  const types = new Map(printed.map((one) => [looseKey(one.type), one]));
  for (const { incident_type: type } of form.rows.filter((row) => !isDefault(row)))
    types.set(looseKey(type), { type, alarms: types.get(looseKey(type))?.alarms ?? 1 });
  const typeRows = [...types.values()].flatMap(({ type, alarms }) => {
    const own = placed.filter((row) => sameType(row, type));
    const levels = FORM_ALARMS.slice(0, Math.max(alarms, ...own.map((row) => Number(row.alarm))));
    const isBare =
      levels.length === 1 && levelIn(type).type === type && !/^(incident type|task force name)/i.test(type);
    return levels.map((alarm) => {
      const [day, night] = ['day', 'night'].map((period) =>
        own.find((row) => row.alarm === alarm && row.period === period),
      );
      const nights = countCells(night?.counts, columns);
      return [
        styled('name', isBare ? type : `${type}-${alarm}A`),
        styled('name', (day ?? night)?.run_card),
        ...countCells(day?.counts, columns).flatMap((count, i) => [styled('count', count), styled('night', nights[i])]),
        remark(type, alarm),
      ];
    });
  });

  const fallback = placed.find(isDefault);
  const head = [
    [styled('title', 'Fire Box Setup')],
    ...headingRows(form, 11),
    [styled('remark', HELP)],
    [
      styled('heading', LABELS.defaultResponse),
      styled('heading', LABELS.card),
      ...headings,
      styled('remark', LABELS.notes),
    ],
    [
      styled('name', LABELS.defaultRow),
      styled('name', fallback?.run_card),
      ...countCells(fallback?.counts, columns).map((count) => styled('count', count, 2)),
      remark('DEFAULT', '1'),
    ],
    [],
    [styled('plain', '', 2), ...headings],
    [
      ...[LABELS.type, LABELS.card, ...headings.flatMap(() => ['Day', 'Night'])].map((text) => styled('heading', text)),
      styled('remark', LABELS.notes),
    ],
  ];
  const sheet: StyledSheet = {
    name: tabName('Box Setup', form),
    widths: [42, 19, ...columns.flatMap(() => [5.8, 5.8]), 17, 11, 52],
    rows: [...head, ...typeRows],
    repeated: [head.length - 1, head.length],
  };
  return { sheet, left };
}
