import type { GridRow } from './records';

/** Titles are looked for among this many rows, and a header is judged against this many below it. */
const LEAD_ROWS = 30;

export interface HeaderPlace {
  /** The table's first row. Those above it are titles. */
  index: number;
  /** False when that row is already data. */
  named: boolean;
}

export function filledCount(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) if (cell) count++;
  return count;
}

/** Finds where the table starts, among rows that are not blank. */
export function findHeader(rows: readonly GridRow[]): HeaderPlace {
  const lead = rows.slice(0, LEAD_ROWS);
  const filled = lead.map((row) => filledCount(row.cells));
  const widest = Math.max(0, ...filled);
  const first = filled.findIndex((count) => count > widest / 2 || (count > 1 && count >= widest / 2));
  if (first < 0) return { index: 0, named: true };
  const bodyBelow = (index: number): GridRow[] => rows.slice(index + 1, index + 1 + LEAD_ROWS);

  // A title may fill several cells ("Printed", a date, "Page 1"), but then a fuller row of plain words follows it.
  for (let index = first + 1; index < Math.min(lead.length, first + 4); index++) {
    const { at, cells } = lead[index];
    const fullest = filled.slice(first, index).every((count) => count < filled[index]);
    if (!fullest || !cells.every((cell) => kindOf(cell) !== 'figure' && kindOf(cell) !== 'address')) continue;
    const followsBlankRow = at > lead[index - 1].at + 1 && lead[first].cells.some((cell) => /\d|:$/.test(cell));
    if (followsBlankRow || evidence(cells, bodyBelow(index)).heading > 0) return { index, named: true };
  }
  const { heading, data } = evidence(lead[first].cells, bodyBelow(first));
  return { index: first, named: data <= heading || countsUp(lead[first].cells) };
}

/** A figure is a number, a date or an id such as `7-1-1`. */
export function kindOf(cell: string): 'blank' | 'figure' | 'address' | 'words' {
  if (!cell) return 'blank';
  if (/\d/.test(cell) && !/\p{L}{2}/u.test(cell) && !/^\p{L}/u.test(cell)) return 'figure';
  return /^\d+[a-z]? \S+ \S/i.test(cell) ? 'address' : 'words';
}

/** Counts the columns in which this row stands out from those below, and those in which it is just like them. */
function evidence(cells: readonly string[], below: readonly GridRow[]): { heading: number; data: number } {
  const body = below.filter((row) => row.cells.join('\t').toLowerCase() !== cells.join('\t').toLowerCase());
  let [heading, data, repeats] = [0, 0, 0];
  cells.forEach((cell, column) => {
    const values = body.map((row) => row.cells[column]).filter(Boolean);
    const mostlyFigures = values.filter((value) => kindOf(value) !== 'words').length > values.length * 0.7;
    if (kindOf(cell) === 'words') {
      if (mostlyFigures) heading++;
      else if (values.includes(cell)) repeats++;
    } else if (cell && (mostlyFigures || body.length === 0)) data++;
  });
  // One repeat proves nothing: a roster's ENGINE column may well hold "ENGINE".
  return { heading, data: data + (repeats >= cells.length / 2 ? repeats : 0) };
}

/** `Box, 1, 2, 3` heads a wide run card. */
function countsUp(cells: readonly string[]): boolean {
  const figures = cells.filter((cell) => kindOf(cell) === 'figure');
  const inOrder = figures.every((cell, index) => cell === String(index + 1));
  return kindOf(cells[0]) === 'words' && figures.length > 1 && inOrder;
}
