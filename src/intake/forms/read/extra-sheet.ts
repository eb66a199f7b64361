import { EXTRA, labelKey, listIn } from '../../../formats/forms/layout';
import type { BoxForm, Forms } from '../../../formats/forms/types';
import type { GridRow } from '../../../formats/read/text/records';
import { looseKey } from '../../../plan/ids';
import { parseAlarm, parsePeriod } from '../../values/alarms';
import { parseRank } from '../../values/numbers';
import { addSetupRow } from './box-forms';
import { addPlace, cardNamed } from './card-form';
import { boxesIn, type CountColumn, type FormSheet } from './form-sheet';

type Section = 'responses' | 'taskForces' | 'cards';

const ORPHANED = `Rows of the ${EXTRA.sheet} sheet were left out, since the form that they belong to is gone.`;

export function sectionAt({ cells }: GridRow): Section | undefined {
  const start = cells.findIndex(Boolean);
  return (['responses', 'taskForces', 'cards'] as const).find((section) =>
    EXTRA[section].every((label, i) => labelKey(cells[start + i] ?? '') === labelKey(label)),
  );
}

/** A chief may have added a box to a form's heading, or split its boxes over two forms. */
function formsOf<Row>(forms: readonly BoxForm<Row>[], cell: string): BoxForm<Row>[] {
  const named = boxesIn(cell);
  return forms.filter(({ boxes }) => boxes.some((box) => named.includes(box)));
}

type ReadRow = (sheet: FormSheet, row: GridRow, cells: string[], columns: CountColumn[], forms: Forms) => boolean;

/** Each gives false when the row's form is not in the workbook. */
const READERS: Record<Section, ReadRow> = {
  responses(sheet, row, [boxes, incident_type, level, when, run_card], columns, { setups }) {
    const [alarm, period] = [parseAlarm(level), parsePeriod(when)];
    if (!incident_type || !alarm || period === null)
      return sheet.refuse(row, null, 'Give an incident type, an alarm (1, W, 2, 3, 4 or 5), and day or night.');
    const response = { incident_type, alarm, period: period || 'day', run_card, counts: sheet.counts(row, columns) };
    const forms = formsOf(setups, boxes);
    for (const { rows } of forms) addSetupRow(sheet, row, rows, response);
    return forms.length > 0;
  },
  taskForces(sheet, row, [boxes, name, units, stations, brings], columns, { taskForces }) {
    const forces = formsOf(taskForces, boxes).flatMap(({ rows }) =>
      rows.filter((one) => looseKey(one.name) === looseKey(name)),
    );
    for (const force of forces) {
      Object.assign(force, { units: listIn(units), stations: listIn(stations), brings: listIn(brings) });
      force.counts = { ...force.counts, ...sheet.counts(row, columns) };
    }
    return forces.length > 0;
  },
  cards(sheet, row, [agency, name, fn, place, unit, station], _, { cards }) {
    const [card, rank] = [cardNamed(cards, agency, name), parseRank(place)];
    if (!fn || rank === null || !(unit || station))
      return sheet.refuse(row, null, 'Give a function, a rank, and a unit or a station.');
    if (card) addPlace(sheet, row, card, { function: fn, rank, unit, station });
    return card !== undefined;
  },
};

/** Puts what the extra sheet holds back on its forms. Gives the order of functions that it states. */
export function readExtraSheet(sheet: FormSheet, forms: Forms): string[] {
  let order: string[] = [];
  let heading: { section: Section; start: number; columns: CountColumn[] } | undefined;
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  for (const row of sheet.rows) {
    const [first, ...rest] = row.cells.filter(Boolean);
    const section = sectionAt(row);
    if (section) {
      const start = row.cells.findIndex(Boolean);
      const all = Array.from({ length: width }, (_, column) => ({ column, name: row.cells[column] ?? '' }));
      heading = { section, start, columns: all.slice(start + EXTRA[section].length) };
    } else if (labelKey(first) === labelKey(EXTRA.order)) order = rest;
    else if (heading && rest.length > 0) {
      const { start, columns } = heading;
      const cells = EXTRA[heading.section].map((_, i) => row.cells[start + i] ?? '');
      if (!READERS[heading.section](sheet, row, cells, columns, forms)) sheet.leaveOut(row, ORPHANED);
    }
  }
  return order;
}
