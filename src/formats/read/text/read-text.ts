import { InputError } from '../../../plan/errors';
import { unguardCell } from '../../csv';
import { checkRowCount } from '../../limits';
import { Notes } from '../../notes';
import type { InputFile, SourceLayer } from '../../source';
import { cleanCell } from '../cells';
import { chooseEncoding, decoderFor, textChunks } from '../encoding';
import { stemOf } from '../file-names';
import type { FileOptions } from '../options';
import { cutLine, guessColumnStarts } from './fixed-width';
import { records, type GridRow } from './records';
import { findSeparator, isSpaceSeparated, NO_SEPARATOR } from './separator';
import { tableOf } from './table';

const SAMPLE_BYTES = 1 << 18;
const LINE_END = /\r\n|\r|\n/;

/** Delimited or fixed-width text. */
export function readText(file: InputFile, options: FileOptions): SourceLayer[] {
  const notes = new Notes();
  const encoding = chooseEncoding(file.bytes, options.encoding, notes);
  const sample = decoderFor(encoding)(file.bytes.subarray(0, SAMPLE_BYTES));
  if (!sample.trim() && file.bytes.length <= SAMPLE_BYTES) {
    throw new InputError('It is empty. Save it again, with a row of headings and the rows under it.');
  }
  const lines = sample.split(LINE_END).slice(0, file.bytes.length > SAMPLE_BYTES ? -1 : undefined);
  const chunks = reporting(textChunks(file.bytes, encoding), file.bytes.length, options);
  const origin = { file: file.name, name: stemOf(file.name) };

  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? '')?.[1];
  const separator = options.columnStarts ? null : (declared ?? findSeparator(sample));
  const starts = separator ? null : (checkedStarts(options.columnStarts) ?? guessColumnStarts(lines));
  if (starts) {
    if (!options.columnStarts) notes.add('assumed', 'The columns were told by where the text lines up. Check them.');
    const layer = tableOf(fixedGrid(chunks, starts), { ...origin, format: 'Fixed-width text' }, notes);
    return [{ ...layer, fixedWidth: { starts, lines: lines.slice(0, 20) } }];
  }

  const mark = separator ?? (isSpaceSeparated(sample) ? ' ' : NO_SEPARATOR);
  const grid = delimitedGrid(chunks, mark, notes).slice(declared ? 1 : 0);
  const layer = tableOf(grid, { ...origin, format: mark === ',' ? 'CSV' : 'Delimited text' }, notes, true);
  // Records with no gaps between their fields look like one column, until the user says where to cut them.
  const uncut = mark === NO_SEPARATOR && lines.length > 2 && lines[0].length === lines[1].length;
  return [uncut ? { ...layer, fixedWidth: { starts: [0], lines: lines.slice(0, 20) } } : layer];
}

function* reporting(chunks: Iterable<string>, byteCount: number, options: FileOptions): Generator<string> {
  let read = 0;
  for (const chunk of chunks) {
    options.progress(read / byteCount);
    read += chunk.length;
    // DOS programs end a file with Ctrl-Z.
    yield chunk.endsWith('\x1a') ? chunk.slice(0, -1) : chunk;
  }
}

function delimitedGrid(chunks: Iterable<string>, separator: string, notes: Notes): GridRow[] {
  const grid: GridRow[] = [];
  for (const { at, cells, strayQuote } of records(chunks, separator)) {
    checkRowCount(at - 1);
    if (strayQuote) notes.add('warning', 'A cell goes on after its closing quote, and was kept as written.', at);
    const swallowsRow = (cell: string): boolean =>
      cell.includes('\n') && cell.split(separator).length >= Math.max(cells.length, 2);
    if (cells.some(swallowsRow)) {
      notes.add('warning', 'A quoted cell runs over several lines that look like rows. Check its quotes.', at);
    }
    grid.push({ at, cells: cells.map((cell) => cleanCell(unguardCell(cell))) });
  }
  return grid;
}

function fixedGrid(chunks: Iterable<string>, starts: number[]): GridRow[] {
  const grid: GridRow[] = [];
  const add = (line: string): void =>
    checkRowCount(grid.push({ at: grid.length + 1, cells: cutLine(line, starts).map(cleanCell) }) - 2);
  let rest = '';
  for (const chunk of chunks) {
    // A CR at the very end waits for the next piece, which may start with its LF.
    const lines = (rest + chunk).split(/\r\n|\r(?!$)|\n/);
    rest = lines.pop() ?? '';
    lines.forEach(add);
  }
  add(rest);
  return grid;
}

function checkedStarts(starts: number[] | undefined): number[] | undefined {
  if (starts?.some((start) => !Number.isInteger(start) || start < 0)) {
    throw new InputError('Columns must start at whole numbers, counting from 0.');
  }
  return starts && [...new Set([0, ...starts])].sort((a, b) => a - b);
}
