// The county's wording, and the cells that hold more than a name or a number. Writer and reader share it.
import type { CardPlace } from './types';

export const LABELS = {
  agency: 'Agency',
  agencyBoxes: 'Agency Box ID(s)',
  boxes: 'County Box #',
  card: 'Run Card ID',
  defaultResponse: 'Default Response',
  defaultRow: 'DEFAULT RESPONSE FOR BOX',
  type: 'Incident Type',
  taskForce: 'Task Force Name',
  other: 'Other',
  notes: 'Notes',
};

export const EXTRA = {
  sheet: 'Additional',
  title: 'Additional Setup',
  order: 'Order of functions',
  responses: [LABELS.boxes, LABELS.type, 'Alarm', 'Day or Night', LABELS.card],
  taskForces: [LABELS.boxes, LABELS.taskForce, 'Fixed Units', 'Fixed Stations', 'Also Brings'],
  cards: [LABELS.agency, LABELS.card, 'Function', 'Rank', 'Unit', 'Whole Station'],
};

export const CARD_ROWS = 30;

export const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** For comparing a heading whatever its case, spacing and punctuation. */
export const labelKey = (text: string): string =>
  text
    .toLowerCase()
    .replace('(s)', '')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** A function's name that cannot be taken for one of the form's own headings, nor garbled in an Other cell. */
export function fitsOnForm(fn: string): boolean {
  return /^\p{L}[\p{L} /.-]*$/u.test(fn) && !/^(others?|notes?|remarks?|comments?)$|\b(day|night|and)\b/i.test(fn);
}

/** A lone item with a comma in it gets a semicolon after it, so that it is not read as two. */
export function listCell(items: readonly string[]): string {
  return items.length === 1 && /[,&\n]|\sand\s/i.test(items[0]) ? `${items[0]};` : items.join('; ');
}

export function listIn(cell: string): string[] {
  return cell.split(cell.includes(';') ? ';' : /[,&\n]|\sand\s/i).flatMap((item) => item.trim() || []);
}

export function placeCell({ unit, station }: CardPlace): string {
  return unit || `${station} (whole station)`;
}

export function placeIn(cell: string): Pick<CardPlace, 'unit' | 'station'> {
  const station = /^(.+?)\s*\(whole station\)$/is.exec(cell)?.[1];
  return station ? { unit: '', station } : { unit: cell, station: '' };
}
