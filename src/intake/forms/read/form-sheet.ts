import { columnName, labelKey, listIn } from '../../../formats/forms/layout';
import type { FormHeading } from '../../../formats/forms/types';
import type { Notes } from '../../../formats/notes';
import type { GridRow } from '../../../formats/read/text/records';
import { InputError } from '../../../plan/errors';
import type { Counts } from '../../../plan/types';
import { quoted } from '../../notes';
import { cleanCell, parseMark } from '../../values/cells';
import { parseInteger } from '../../values/numbers';

/** More of one function than any incident gets, so it is a slip. */
const MOST_UNITS = 999;

const BLANKS = {
  agency: /^(agency|agencyname|agencyid)$/,
  agencyBoxes: /^agencybox(ids?|es)?$/,
  boxes: /^countybox(es|nos?|numbers?|ids?)?$/,
  card: /^runcard(id|name)$/,
};
type Blank = keyof typeof BLANKS;

const blankNamed = (cell: string): Blank | undefined =>
  (Object.keys(BLANKS) as Blank[]).find((name) => BLANKS[name].test(labelKey(cell.split(':')[0])));

export const isRemarks = (heading: string): boolean => /^(notes?|remarks?|comments?)$/.test(labelKey(heading));

/** A column of counts, with its function or '' where the chief named none. */
export interface CountColumn {
  column: number;
  name: string;
  /** It holds text such as `1 Medic; 2 Brush`. */
  isOther?: boolean;
}

/** One sheet of a workbook, with the means to say where something is wrong on it. */
export class FormSheet {
  constructor(
    readonly name: string,
    readonly rows: readonly GridRow[],
    private readonly notes: Notes,
  ) {}

  refuse(row: GridRow, column: number | null, cause: string): never {
    const place = column === null ? `row ${row.at}` : `cell ${columnName(column)}${row.at}`;
    throw new InputError(`${this.name}, ${place}: ${cause}`);
  }

  leaveOut(row: GridRow, what: string): void {
    this.notes.add('skipped', what, undefined, `${this.name}, row ${row.at}`);
  }

  /** The filled blanks of a row, as `Agency: | 7 | County Box #: | 7-1-1`. A label and its value may share a cell. */
  blanksIn({ cells }: GridRow): Partial<Record<Blank, string>> {
    const found: Partial<Record<Blank, string>> = {};
    let open: Blank | undefined;
    for (const cell of cells.filter(Boolean)) {
      const name = blankNamed(cell);
      // Boxes may be written one to a cell.
      if (!name && open)
        found[open] = found[open] ? (open === 'boxes' ? `${found[open]}; ${cell}` : found[open]) : cell;
      if (name) found[(open = name)] = cell.split(':').slice(1).join(':').trim();
    }
    return found;
  }

  /** The counts in some columns of a row. */
  counts(row: GridRow, columns: readonly CountColumn[]): Counts {
    const counts = new Map<string, number>();
    for (const { column, name, isOther } of columns) {
      const cell = cleanCell(row.cells[column] ?? '');
      if (!cell) continue;
      for (const [fn, text] of isOther ? this.#others(row, column, cell) : [[name, cell]]) {
        const count = parseInteger(text) ?? Number(parseMark(text) ?? NaN);
        if (!fn)
          this.refuse(row, column, `${quoted(cell)} is in a column with no function. Name the function above it.`);
        if (!(count >= 0 && count <= MOST_UNITS))
          this.refuse(row, column, `${quoted(text)} is not a number of units. Write a whole number for ${fn}.`);
        if (counts.has(fn)) this.refuse(row, column, `${fn} is counted twice in this row. Keep one count.`);
        counts.set(fn, count);
      }
    }
    return Object.fromEntries(counts);
  }

  #others(row: GridRow, column: number, cell: string): string[][] {
    if (cell === '0') {
      this.refuse(row, column, '0 under Other does not say which function is left out. Write it as 0 Medic.');
    }
    return listIn(cell).map((item) => {
      const first = /^(\d+)\s*(?:[x×-]\s+)?(\p{L}\D*)$/iu.exec(item);
      const last = /^(\p{L}\D*?)(?:\s+[x×]\s*(\d+))?$/iu.exec(item);
      if (first) return [first[2], first[1]];
      if (last) return [last[1], last[2] ?? '1'];
      return this.refuse(
        row,
        column,
        `${quoted(item)} under Other is not a count and a function. Write it as 1 Medic.`,
      );
    });
  }
}

export function boxesIn(cell: string): string[] {
  return listIn(cell).map((id) => (/^(all|all boxes|county ?-?wide)$/i.test(id) ? '*' : id));
}

export function headingFrom({
  agency = '',
  agencyBoxes = '',
  boxes = '',
}: Partial<Record<Blank, string>>): FormHeading {
  return { agency, agencyBoxes: listIn(cleanCell(agencyBoxes)), boxes: boxesIn(cleanCell(boxes)) };
}
