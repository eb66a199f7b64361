import type { CellObject, WorkSheet } from '@e965/xlsx';
import { InputError } from '../../plan/errors';
import { formatCount } from '../../plan/words';
import type { FlatTable } from './flat-table';
import { safeName } from './names';
import type { Cell } from './types';

// Excel's own limits.
export const LONGEST_CELL = 32_767;
const MOST_ROWS = 1_048_575;
const LONGEST_SHEET_NAME = 31;

export async function toXlsx(name: string, { columns, rows }: FlatTable, credit?: string): Promise<Uint8Array> {
  if (rows.length > MOST_ROWS) {
    throw new InputError(
      `${name} has more than the ${formatCount(MOST_ROWS)} rows that Excel holds. Export it as CSV.`,
    );
  }
  const tooLong = rows.findIndex((cells) => cells.some((cell) => String(cell).length > LONGEST_CELL));
  if (tooLong >= 0) {
    throw new InputError(`Row ${formatCount(tooLong + 1)} of ${name} has a cell too long for Excel. Export it as CSV.`);
  }
  const { utils, write } = await import('@e965/xlsx');
  const grid = [columns, ...rows];
  const widthOf = (column: number): number =>
    Math.min(50, 2 + Math.max(...grid.slice(0, 200).map((cells) => String(cells[column] ?? '').length)));
  const sheet: WorkSheet = {
    '!data': grid.map((cells) => cells.map(cellObject)),
    '!ref': utils.encode_range({ r: 0, c: 0 }, { r: rows.length, c: Math.max(0, columns.length - 1) }),
    '!cols': columns.map((_, column) => ({ wch: widthOf(column) })),
  };
  // Excel counts a name's length in UTF-16, in which a character may be two.
  const sheetName = safeName(name, /[\u{10000}-\u{10ffff}]/u.test(name) ? LONGEST_SHEET_NAME >> 1 : LONGEST_SHEET_NAME);
  const book = utils.book_new(sheet, sheetName);
  if (credit) book.Props = { Comments: credit };
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true }));
}

/** Text has the Text format too, so that `7-1-1` is still no date after someone edits its cell. */
function cellObject(cell: Cell): CellObject {
  if (typeof cell === 'number') return Number.isFinite(cell) ? { t: 'n', v: cell } : { t: 'z' };
  // In XLSX `_x0041_` means "A", unless its underscore is itself so written.
  return cell ? { t: 's', v: cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), z: '@' } : { t: 'z', z: '@' };
}
