// Box Setup and Task Force forms: a heading, then blocks of counts. A printed form repeats its headings on each page.
import { labelKey, LABELS } from '../../../formats/forms/layout';
import type { BoxForm, ForceRow, SetupRow } from '../../../formats/forms/types';
import type { GridRow } from '../../../formats/read/text/records';
import { looseKey } from '../../../plan/ids';
import { levelIn } from '../../../plan/policy/type-names';
import { newRow } from '../../../plan/schema';
import type { Period } from '../../../plan/types';
import { parsePeriod } from '../../values/alarms';
import { cleanCell } from '../../values/cells';
import { headingFrom, isRemarks, type CountColumn, type FormSheet } from './form-sheet';

/** The columns under one heading row. */
interface Block {
  kind: 'default' | 'types' | 'forces';
  nameColumn: number;
  cardColumn: number;
  columns: (CountColumn & { period: Period })[];
}

const KINDS: [Block['kind'], RegExp][] = [
  ['default', /^defaultresponse$/],
  ['types', /^incidenttypes?$/],
  ['forces', /^(taskforce|striketeam|taskforcestriketeam)(name)?$/],
];

function barePeriod(heading: string): Period | '' {
  const word = heading.normalize('NFKC').replace(/[.:]$/, '');
  return (/^(d|n|days?|nights?)$/i.test(word) && parsePeriod(word)) || '';
}

/** A function is written once over its Day and Night columns, or in each heading as `Engine Day`. */
function countColumns(
  cells: readonly string[],
  above: readonly string[],
  from: number,
  width: number,
): Block['columns'] {
  const columns: Block['columns'] = [];
  for (let column = from; column < width && !isRemarks(cells[column] ?? ''); column++) {
    const heading = cells[column] ?? '';
    // Under a function that spans two columns, the one before Night is Day, however it is written.
    const isSpanned = Boolean(above[column]) && ['', above[column]].includes(above[column + 1] ?? '');
    const bare = barePeriod(heading) || (isSpanned && barePeriod(cells[column + 1] ?? '') === 'night' && 'day');
    const [, name, period = 'day'] = /^(.*?)(?:[\s_(-]+(day|night)\)?)?$/is.exec(heading) ?? [];
    const pair = bare === 'night' && columns.at(-1)?.period === 'day' ? columns.at(-1)?.name : '';
    columns.push(
      bare
        ? { column, name: above[column] || pair || '', period: bare }
        : { column, name, period: parsePeriod(period) || 'day' },
    );
  }
  return columns.map((one) => ({ ...one, isOther: labelKey(one.name) === labelKey(LABELS.other) }));
}

export function blockAt(rows: readonly GridRow[], index: number): Block | null {
  const { cells } = rows[index];
  const cardColumn = cells.findIndex((cell) => labelKey(cell) === labelKey(LABELS.card));
  const nameColumn = cells.findIndex(Boolean);
  const kind = cardColumn > nameColumn && KINDS.find(([, words]) => words.test(labelKey(cells[nameColumn])))?.[0];
  if (!kind) return null;
  const width = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const below = rows[index + 1]?.cells ?? [];
  // A heading that is merged over two rows is read into both, and the lower has Day and Night.
  if (kind === 'types' && !below[cardColumn] && below.some((cell) => labelKey(cell) === 'night'))
    return { kind, nameColumn, cardColumn, columns: countColumns(below, cells, cardColumn + 1, width) };
  return {
    kind,
    nameColumn,
    cardColumn,
    columns: countColumns(cells, rows[index - 1]?.cells ?? [], cardColumn + 1, width),
  };
}

function countsAt(sheet: FormSheet, row: GridRow, { columns }: Block, period: Period): SetupRow['counts'] {
  return sheet.counts(
    row,
    columns.filter((one) => one.period === period),
  );
}

/** The day's row and the night's, as far as each has counts. */
function setupRowsIn(sheet: FormSheet, row: GridRow, block: Block): SetupRow[] {
  const { type, alarm } = levelIn(row.cells[block.nameColumn]);
  const run_card = cleanCell(row.cells[block.cardColumn] ?? '');
  return (['day', 'night'] as const)
    .map((period) => ({ incident_type: type, alarm, period, run_card, counts: countsAt(sheet, row, block, period) }))
    .filter(({ counts }) => Object.keys(counts).length > 0);
}

export function addSetupRow(sheet: FormSheet, at: GridRow, rows: SetupRow[], row: SetupRow): void {
  const keyOf = (one: SetupRow): string => JSON.stringify([looseKey(one.incident_type), one.alarm, one.period]);
  const earlier = rows.find((one) => keyOf(one) === keyOf(row));
  if (!earlier) rows.push(row);
  else if (JSON.stringify([earlier.run_card, earlier.counts]) !== JSON.stringify([row.run_card, row.counts]))
    sheet.refuse(
      at,
      null,
      `${row.incident_type} is set up twice at alarm ${row.alarm}, in different ways. Keep one row.`,
    );
}

function addForce(sheet: FormSheet, row: GridRow, block: Block, rows: ForceRow[]): void {
  const name = row.cells[block.nameColumn];
  const { units, stations, brings } = newRow('task-forces', {});
  if (rows.some((one) => looseKey(one.name) === looseKey(name)))
    sheet.refuse(row, block.nameColumn, `There is already a task force called ${name}. Keep one row.`);
  if (Object.keys(countsAt(sheet, row, block, 'night')).length > 0)
    sheet.leaveOut(row, 'Night counts were left out, since a task force is the same at all hours.');
  const run_card = cleanCell(row.cells[block.cardColumn] ?? '');
  rows.push({ name, run_card, units, stations, brings, counts: countsAt(sheet, row, block, 'day') });
}

/** A row of function names, or of Day and Night, which belongs to the heading beside it. */
function isPartOfHeading(rows: readonly GridRow[], index: number, { cardColumn }: Block): boolean {
  const { cells } = rows[index];
  const isBeside = [index - 1, index + 1].some((other) => rows[other] && blockAt(rows, other));
  return isBeside && !cells[cardColumn] && cells.slice(cardColumn).every((cell) => !/^\d/.test(cell));
}

interface BoxForms {
  setups: BoxForm<SetupRow>[];
  taskForces: BoxForm<ForceRow>[];
}

function formFor<Row>(forms: BoxForm<Row>[], blanks: ReturnType<FormSheet['blanksIn']>): BoxForm<Row> {
  const heading = headingFrom(blanks);
  const idsOf = ({ agency, agencyBoxes, boxes }: typeof heading): string =>
    JSON.stringify(boxes.length > 0 ? boxes : [agency, agencyBoxes]);
  return forms.find((form) => idsOf(form) === idsOf(heading)) ?? forms[forms.push({ ...heading, rows: [] }) - 1];
}

/** Adds the sheet's forms to those found so far. One that goes on over several pages or sheets is one form. */
export function readBoxForms(sheet: FormSheet, found: BoxForms): void {
  let blanks: ReturnType<FormSheet['blanksIn']> = {};
  let block: Block | null = null;
  let isHeadingNew = true;
  for (const [index, row] of sheet.rows.entries()) {
    const heading = blockAt(sheet.rows, index);
    const filled = heading ? {} : sheet.blanksIn(row);
    if (heading) {
      [block, isHeadingNew] = [heading, true];
      if (block.kind === 'forces') formFor(found.taskForces, blanks);
      else formFor(found.setups, blanks);
    } else if (Object.keys(filled).length > 0) {
      // The heading of a further page may be left blank, or repeat only the agency.
      const namesBoxes = Boolean(filled.boxes || filled.agencyBoxes);
      const kept = namesBoxes && isHeadingNew ? { agency: blanks.agency } : blanks;
      blanks = { ...kept, ...Object.fromEntries(Object.entries(filled).filter(([, text]) => text)) };
      isHeadingNew &&= !namesBoxes;
    } else if (block) {
      const hasCounts = block.columns.some(({ column }) => cleanCell(row.cells[column] ?? ''));
      if (!row.cells[block.nameColumn]) {
        if (hasCounts && !isPartOfHeading(sheet.rows, index, block))
          sheet.refuse(row, block.nameColumn, 'This row has counts but no name. Name it, or clear it.');
      } else if (block.kind === 'forces') addForce(sheet, row, block, formFor(found.taskForces, blanks).rows);
      else if (hasCounts) {
        const { rows } = formFor(found.setups, blanks);
        for (const one of setupRowsIn(sheet, row, block)) addSetupRow(sheet, row, rows, one);
      } else if (cleanCell(row.cells[block.cardColumn] ?? ''))
        sheet.leaveOut(row, 'Rows with a run card but no counts were left out, since they would send nothing.');
    } else if (row.cells[0] && row.cells.slice(2).some((cell) => /^\d{1,2}$/.test(cell)))
      sheet.leaveOut(row, 'Rows above the first heading were left out.');
  }
}
