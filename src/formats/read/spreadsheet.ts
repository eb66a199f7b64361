import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { InputError } from '../../plan/errors';
import { hasSignature } from '../bytes';
import { Notes } from '../notes';
import type { InputFile, SourceLayer } from '../source';
import { cleanCell } from './cells';
import { chooseEncoding, decoderFor } from './encoding';
import type { GridRow } from './text/records';
import { tableOf } from './text/table';
import { isZip, unzip } from './zip';

/** Old Excel files, and new ones that have a password, start with this. */
export const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

/** A sheet's cells as text, before any header is looked for. */
export interface Sheet {
  name: string;
  grid: GridRow[];
  notes: Notes;
}

/** A layer for every sheet that holds anything. */
export async function readSpreadsheet(file: InputFile): Promise<SourceLayer[]> {
  const sheets = (await readSheets(file)).filter(({ grid }) => grid.some((row) => row.cells.some(Boolean)));
  if (sheets.length === 0) throw new InputError('It has no sheet or table with anything in it. Export it again.');
  return sheets.map(({ name, grid, notes }) => tableOf(grid, { file: file.name, name, format: 'Spreadsheet' }, notes));
}

/** XLSX, XLS and ODS, and the HTML and XML that some systems export under the name of XLS. */
export async function readSheets(file: InputFile): Promise<Sheet[]> {
  const { read, SSF } = await import('@e965/xlsx');
  const content = checkedContent(file);
  const type = typeof content === 'string' ? 'string' : 'array';
  let book: WorkBook;
  try {
    // `raw` keeps the cells of an HTML table from being taken for numbers and dates.
    book = read(content, { type, dense: true, raw: true, cellNF: true, sheetStubs: true, dateNF: 'm/d/yyyy' });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) {
      throw new InputError('It is protected by a password. Save a copy without one.');
    }
    throw new InputError('It is not a whole spreadsheet: it is damaged or of another kind. Save it again as XLSX.');
  }
  return book.SheetNames.map((name, index) => {
    const notes = new Notes();
    if (book.Workbook?.Sheets?.[index]?.Hidden) notes.add('warning', 'The sheet is hidden in its workbook.');
    return { name, grid: gridOf(book.Sheets[name], SSF.is_date, notes), notes };
  });
}

/** A zip is opened under our own limits and checks, and handed on without compression. */
function checkedContent(file: InputFile): Uint8Array | string {
  if (isZip(file.bytes)) {
    const parts = unzip(file).map(({ name, bytes }) => [name.slice(file.name.length + 1), bytes]);
    return zipSync(Object.fromEntries(parts), { level: 0 });
  }
  if (hasSignature(file.bytes, COMPOUND_FILE) || file.bytes[0] === 0x09) return file.bytes;
  return decoderFor(chooseEncoding(file.bytes, undefined, new Notes()))(file.bytes);
}

function gridOf(sheet: WorkSheet | undefined, isDateFormat: (format: string) => boolean, notes: Notes): GridRow[] {
  const rows: (CellObject | undefined)[][] = sheet?.['!data'] ?? [];
  const texts: string[][] = [];
  // The rows are sparse: one formatted cell at the foot of a sheet makes a million of them.
  rows.forEach((row, index) =>
    row?.forEach((cell, column) => {
      if (cell?.f && cell.t === 'z') {
        notes.add(
          'warning',
          'A formula has no saved result, and was read as blank. Save the file in Excel.',
          index + 1,
        );
      }
      const text = cell ? cleanCell(textOf(cell, isDateFormat)) : '';
      if (text) (texts[index] ??= [])[column] = text;
    }),
  );
  for (const { s: start, e: end } of sheet?.['!merges'] ?? []) {
    const text = start.c === end.c ? texts[start.r]?.[start.c] : undefined;
    for (let index = start.r + 1; text && index <= Math.min(end.r, texts.length); index++) {
      if (!texts[index]) continue;
      texts[index][start.c] = text;
      notes.add('assumed', 'A cell merged over several rows was read as belonging to each.', index + 1);
    }
  }
  return Array.from(texts, (cells = [], index) => ({ at: index + 1, cells: Array.from(cells, (text) => text ?? '') }));
}

/** The text shown, as `05` or `7/1/2001`, unless the format hides digits, as it may of a latitude. */
function textOf({ t: type, v: value, w: shown, z: format }: CellObject, isDate: (format: string) => boolean): string {
  if (type === 'z' || value === undefined) return '';
  if (type === 's' || type === 'b') return String(value);
  if (type !== 'n' || typeof value !== 'number') return shown ?? String(value);
  if (shown && typeof format === 'string' && isDate(format)) return shown;
  const plain = shown && !/[,E%$]/.test(shown) && /\d/.test(shown);
  const showsAll = plain && (Number(shown) === value || (!shown.includes('.') && digitsOf(shown) === value));
  // Excel keeps 15 digits; any beyond them are the noise of binary fractions.
  return showsAll ? shown : String(Number(value.toPrecision(15)));
}

const digitsOf = (text: string): number => Number(text.replace(/\D/g, ''));
