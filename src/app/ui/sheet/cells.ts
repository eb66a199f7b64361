export interface SheetColumn {
  label: string;
  /** Neighbours of one group share a heading over their own: Engine over Day and Night. */
  group?: string;
  /** In rem. */
  width: number;
  count?: boolean;
  shaded?: boolean;
  /** Offered while typing. */
  choices?: readonly string[];
  /** The only values that it takes, each shown by its label. */
  options?: readonly { value: string; label: string }[];
  readOnly?: boolean;
  sorted?: 'ascending' | 'descending';
}

interface SheetCell {
  text: string;
  /** What a blank cell amounts to. */
  hint?: string;
  /** What is wrong with it. */
  warning?: string;
}

export interface SheetRow {
  key: string;
  /** Its values come from elsewhere until one is typed over. */
  inherited?: boolean;
  /** It starts a group of rows. */
  first?: boolean;
  cells: SheetCell[];
}

/** An array, or a window on a table too long to hold, where `at` gives nothing for a row that has not come yet. */
export interface SheetRows {
  readonly length: number;
  at(row: number): SheetRow | undefined;
  /** With it, the selection keeps to its row when others come and go above it. */
  findIndex?(test: (row: SheetRow) => boolean): number;
}

export interface Spot {
  row: number;
  column: number;
}

export interface TypedCell extends Spot {
  text: string;
}

/** Both corners are in it. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function rangeOf(a: Spot, b: Spot): Range {
  const [top, bottom] = [Math.min(a.row, b.row), Math.max(a.row, b.row)];
  return { top, bottom, left: Math.min(a.column, b.column), right: Math.max(a.column, b.column) };
}

export function spotsIn({ top, left, bottom, right }: Range): Spot[][] {
  const span = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);
  return span(top, bottom).map((row) => span(left, right).map((column) => ({ row, column })));
}

/** As in a spreadsheet: the top row goes into those below it, and a single row takes the one above. */
export function filledDown(range: Range, textAt: (spot: Spot) => string): TypedCell[] {
  const source = range.top === range.bottom ? range.top - 1 : range.top;
  if (source < 0) return [];
  return spotsIn({ ...range, top: source + 1 })
    .flat()
    .map((spot) => ({ ...spot, text: textAt({ row: source, column: spot.column }) }));
}

/** A block goes in at the selection's corner, and repeats when it fits into the selection a whole number of times. */
export function pastedInto(range: Range, block: readonly (readonly string[])[]): TypedCell[] {
  const [height, width] = [block.length, block.reduce((most, row) => Math.max(most, row.length), 0)];
  const reach = (selected: number, size: number): number => (selected % size === 0 ? selected : size);
  const bottom = range.top + reach(range.bottom - range.top + 1, height) - 1;
  const right = range.left + reach(range.right - range.left + 1, width) - 1;
  return spotsIn({ ...range, bottom, right })
    .flat()
    .map(({ row, column }) => ({
      row,
      column,
      text: block[(row - range.top) % height][(column - range.left) % width] ?? '',
    }));
}

/** The clipboard's text as Excel writes it: tabs between cells, and quotes around one that holds a tab or a line break. */
export function parseClipboard(text: string): string[][] {
  const rows: string[][] = [[]];
  const cells = text
    .replace(/\r\n?/g, '\n')
    .replace(/\n$/, '')
    .matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g);
  for (const [, quoted, plain, end] of cells) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (!end) break;
    if (end === '\n') rows.push([]);
  }
  return rows;
}

export function clipboardText(rows: readonly (readonly string[])[]): string {
  const cell = (text: string): string => {
    // A spreadsheet would run it as a formula.
    const plain = /^[=+\-@]/.test(text) ? ` ${text}` : text;
    return /[\t\n"]/.test(plain) ? `"${plain.replaceAll('"', '""')}"` : plain;
  };
  return rows.map((row) => `${row.map(cell).join('\t')}\n`).join('');
}

const PAGE_ROWS = 12;

/** Where a key moves to in a sheet whose last cell is `last`, or null when it does not move. */
export function moved(from: Spot, last: Spot, key: string, toEdge: boolean, pageRows = PAGE_ROWS): Spot | null {
  const far = toEdge ? Infinity : 1;
  const steps: Record<string, [number, number] | undefined> = {
    ArrowUp: [-far, 0],
    ArrowDown: [far, 0],
    ArrowLeft: [0, -far],
    ArrowRight: [0, far],
    PageUp: [-pageRows, 0],
    PageDown: [pageRows, 0],
    Home: [toEdge ? -Infinity : 0, -Infinity],
    End: [toEdge ? Infinity : 0, Infinity],
  };
  const step = steps[key];
  const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
  return step
    ? { row: within(from.row + step[0], last.row), column: within(from.column + step[1], last.column) }
    : null;
}
