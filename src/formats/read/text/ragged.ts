import { InputError } from '../../../plan/errors';
import type { Notes } from '../../notes';
import type { GridRow } from './records';

/**
 * In delimited text a stray separator shifts every cell after it, so a row with more cells than the header cannot be
 * trusted. A few such rows are skipped. When most are so, the header is the odd one out, and the file is refused.
 */
export function withoutRaggedRows(body: GridRow[], width: number, notes: Notes): GridRow[] {
  const overflows = (row: GridRow): boolean => row.cells.length > width && row.cells.slice(width).some(Boolean);
  const long = body.filter(overflows);
  if (long.length > body.length / 2) {
    throw new InputError(
      `Row ${long[0].at} has ${long[0].cells.length} cells but the header has ${width}, and most rows are like it. ` +
        'Put quotes around cells that hold the separator (decimal commas too), or give every column a heading.',
    );
  }
  const mostFit = body.filter((row) => row.cells.length === width).length >= body.length / 2;
  for (const row of body) {
    if (overflows(row)) {
      const advice = 'Put quotes around any cell that holds the separator.';
      notes.add('skipped', `A row with more cells than the header's ${width} was skipped. ${advice}`, row.at);
    } else if (row.cells.length < width) {
      notes.add('warning', `A row has fewer cells than the header's ${width}. The last were taken as blank.`, row.at);
    } else if (row.cells.length > width && mostFit) {
      notes.add('warning', 'A row has one separator or more too many. Check that its cells have not shifted.', row.at);
    }
  }
  return long.length > 0 ? body.filter((row) => !overflows(row)) : body;
}
