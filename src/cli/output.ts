import { Option, type Command } from 'commander';
import { toCsv } from '../formats/csv';

export interface OutputOptions {
  json?: boolean;
  csv?: boolean;
}

type Cell = string | number | null;

export interface Result {
  json: unknown;
  columns: string[];
  rows: Cell[][];
  /** Sentences above the readable table. */
  heading?: string[];
  /** They go to standard error in every format. */
  notes?: string[];
}

export function withOutputOptions(command: Command): Command {
  return command
    .addOption(new Option('--json', 'print one JSON value').conflicts('csv'))
    .addOption(new Option('--csv', 'print CSV'));
}

/** A name from a user's file must not move the cursor or recolour the terminal. */
const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => (character === '\n' ? character : ' '));

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

function showCell(column: string, cell: Cell): string {
  if (/miles$/i.test(column) && typeof cell !== 'string') return cell === null ? 'no route' : cell.toFixed(2);
  return String(cell ?? '').replaceAll('\n', ' ');
}

function alignedTable(columns: string[], rows: Cell[][]): string[] {
  const lines = [columns, ...rows.map((row) => row.map((cell, i) => showCell(columns[i], cell)))];
  const widths = columns.map((_, i) => lines.reduce((widest, line) => Math.max(widest, line[i].length), 0));
  const numeric = columns.map((_, i) => rows.every((row) => typeof row[i] !== 'string'));
  const pad = (cell: string, i: number): string => (numeric[i] ? cell.padStart(widths[i]) : cell.padEnd(widths[i]));
  return lines.map((line) => line.map(pad).join('  ').trimEnd());
}

export function print(options: OutputOptions, { json, columns, rows, heading = [], notes = [] }: Result): void {
  for (const text of notes) note(text);
  if (options.json) {
    process.stdout.write(`${JSON.stringify(json)}\n`);
  } else if (options.csv) {
    process.stdout.write(toCsv(columns, rows));
  } else {
    const blocks = [heading, rows.length > 0 ? alignedTable(columns, rows) : []].filter((block) => block.length > 0);
    process.stdout.write(`${printable(blocks.map((block) => block.join('\n')).join('\n\n') || 'Nothing to show.')}\n`);
  }
}

/** The columns and rows of a result that is a list of records. Lists are joined as in the plan's tables. */
export function tableOf<Row>(
  records: readonly Row[],
  columns: (keyof Row & string)[],
): Pick<Result, 'columns' | 'rows'> {
  const cellOf = (value: unknown): Cell =>
    Array.isArray(value)
      ? value.join('; ')
      : typeof value === 'boolean'
        ? value
          ? 'yes'
          : 'no'
        : ((value ?? null) as Cell);
  return { columns, rows: records.map((record) => columns.map((column) => cellOf(record[column]))) };
}
