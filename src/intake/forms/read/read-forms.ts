import { LABELS } from '../../../formats/forms/layout';
import type { BoxForm, ForceRow, Forms, SetupRow } from '../../../formats/forms/types';
import { Notes } from '../../../formats/notes';
import type { Sheet } from '../../../formats/read/spreadsheet';
import type { Note } from '../../../formats/source';
import { InputError } from '../../../plan/errors';
import { blockAt, readBoxForms } from './box-forms';
import { rankColumnUnder, readCardForms } from './card-form';
import { readExtraSheet, sectionAt } from './extra-sheet';
import { FormSheet } from './form-sheet';

export interface ReadForms extends Forms {
  /** It has the extra sheet, and so speaks for the working fires and fifth alarms that the forms cannot hold. */
  isComplete: boolean;
  notes: Note[];
}

type Kind = 'box' | 'card' | 'extra';

/** A form's heading is near its top. */
const HEAD_ROWS = 40;

/** A plain table may have the same column names, but not blanks to fill in above them. */
function kindOf(sheet: FormSheet, isNamed: boolean): Kind | null {
  const head = sheet.rows.slice(0, HEAD_ROWS);
  const blankAbove = (index: number, ...names: string[]): boolean =>
    head.slice(0, index).some((row) => names.some((name) => name in sheet.blanksIn(row)));
  if (head.some((row, i) => i > 0 && sectionAt(row))) return 'extra';
  if (head.some((_, i) => blockAt(head, i) && (isNamed || blankAbove(i, 'boxes', 'agencyBoxes')))) return 'box';
  return head.some((_, i) => rankColumnUnder(head, i) !== null && (isNamed || blankAbove(i, 'card'))) ? 'card' : null;
}

/** The order of a row's functions decides which place a unit that serves two of them fills. */
function putInOrder(rows: readonly (SetupRow | ForceRow)[], order: readonly string[]): void {
  const place = (fn: string): number => (order.includes(fn) ? order.indexOf(fn) : order.length);
  for (const row of rows)
    row.counts = Object.fromEntries(Object.entries(row.counts).sort(([a], [b]) => place(a) - place(b)));
}

/** Spare forms are dropped. One that is filled in must say whom it is for. */
function headed<Row>(forms: BoxForm<Row>[], name: string): BoxForm<Row>[] {
  const isHeaded = (form: BoxForm<Row>): boolean => form.boxes.length + form.agencyBoxes.length > 0;
  if (forms.every((form) => isHeaded(form) || form.rows.length === 0)) return forms.filter(isHeaded);
  throw new InputError(
    `A ${name} form names no box. Fill in its ${LABELS.boxes} or ${LABELS.agencyBoxes}, or * for the county.`,
  );
}

/**
 * The chief's forms among a workbook's sheets, or null when it has none. With `isNamed` the user has said that they are
 * forms, so one whose heading is missing is refused rather than taken for a plain table.
 */
export function readForms(sheets: readonly Sheet[], isNamed = false): ReadForms | null {
  const notes = new Notes();
  const all = sheets.flatMap(({ name, grid, notes: own }) => {
    const rows = grid.filter(({ cells }) => cells.some(Boolean));
    return rows.length > 0 ? { sheet: new FormSheet(`Sheet “${name}”`, rows, notes), own } : [];
  });
  if (!all.some(({ sheet }) => ['box', 'card'].includes(kindOf(sheet, isNamed) ?? ''))) return null;

  const forms: Forms = { setups: [], cards: [], taskForces: [] };
  const extras: FormSheet[] = [];
  for (const { sheet, own } of all) {
    const kind = kindOf(sheet, true);
    for (const note of own.list())
      if (note.kind === 'warning') notes.add(note.kind, note.message, undefined, sheet.name);
    if (kind === 'box') readBoxForms(sheet, forms);
    else if (kind === 'card') readCardForms(sheet, forms.cards);
    else if (kind === 'extra') extras.push(sheet);
    else notes.add('skipped', 'Sheets that are none of the forms were left out.', undefined, sheet.name);
  }
  const order = extras.flatMap((sheet) => readExtraSheet(sheet, forms));
  putInOrder(
    [...forms.setups, ...forms.taskForces].flatMap(({ rows }) => [...rows]),
    order,
  );
  for (const form of extras.length > 0 ? [] : forms.taskForces) {
    const empty = form.rows.filter(({ counts }) => Object.keys(counts).length === 0);
    for (const { name } of empty) notes.add('skipped', 'Task forces with no counts were left out.', undefined, name);
    form.rows = form.rows.filter((row) => !empty.includes(row));
  }
  return {
    setups: headed(forms.setups, 'Box Setup'),
    cards: forms.cards,
    taskForces: headed(forms.taskForces, 'Task Force'),
    isComplete: extras.length > 0,
    notes: notes.list(),
  };
}
