/** A spreadsheet runs a cell that starts with one of these. The apostrophe is here so that guarding can be undone. */
const NEEDS_GUARD = /^[=+\-@\t\r']/;
const NEEDS_QUOTES = /[",\r\n]|^\s|\s$/;

/** CSV text, with every line ended. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function toCsv(columns: string[], rows: (string | number | null)[][]): string {
  return csvLine(columns) + rows.map(csvLine).join('');
}

export function csvLine(cells: readonly (string | number | null)[]): string {
  return `${cells.map((cell) => csvCell(cell, cells.length === 1)).join(',')}\n`;
}

/** Undoes the guard of `toCsv`. An apostrophe before anything else, as in `'Tis`, is the user's own. */
export function unguardCell(text: string): string {
  return text.startsWith("'") && NEEDS_GUARD.test(text.slice(1)) ? text.slice(1) : text;
}

function csvCell(cell: string | number | null, alone: boolean): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  const text = cell !== null && NEEDS_GUARD.test(cell) ? `'${cell}` : (cell ?? '');
  // With no comma on the line, a reader might take another mark for the separator, or the line for a blank one.
  const ambiguous = alone && /^$|[;|\t^~:]| {2}/.test(text);
  return ambiguous || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
