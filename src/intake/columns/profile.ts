import { perObject, perText } from '../../cache/remember';
import type { SourceLayer } from '../../formats/source';
import { cleanCell } from '../values/cells';

const SAMPLE_SIZE = 400;
/** A column with more different values than this holds no codes. */
const MOST_CODES = 120;

/** What a column holds. */
interface Profile {
  /** How many of its cells are not blank. Every row is counted, since a county may have only six one-way streets. */
  filled: number;
  /** Cells that are not blank, spread evenly through the layer. */
  sample: string[];
  /** How often each value that is not blank comes, the commonest first. Null when there are many. */
  codes: Map<string, number> | null;
}

export function spread<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}

function countCodes(cells: readonly string[]): Map<string, number> | null {
  const counts = new Map<string, number>();
  for (const cell of cells) {
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
    if (counts.size > MOST_CODES) return null;
  }
  return counts;
}

function profile(layer: SourceLayer, index: number): Profile {
  const written: string[] = [];
  for (const { cells } of layer.rows) if (cells[index]) written.push(cells[index]);
  // Cleaning is slow, so it is done to the sample, and to every cell only where the sample shows a need.
  const isClean = spread(written, SAMPLE_SIZE).every(cleanCell);
  const cells = isClean ? written : written.filter(cleanCell);
  const counts = countCodes(cells);
  const codes = new Map<string, number>();
  for (const [cell, count] of [...(counts ?? [])].sort(([, a], [, b]) => b - a))
    if (cleanCell(cell)) codes.set(cleanCell(cell), (codes.get(cleanCell(cell)) ?? 0) + count);
  return { filled: cells.length, sample: spread(cells, SAMPLE_SIZE).map(cleanCell), codes: counts && codes };
}

const profiles = perObject((layer: SourceLayer) => perText((column) => profile(layer, layer.columns.indexOf(column))));

export const profileOf = (layer: SourceLayer, column: string): Profile => profiles(layer)(column);

/** How often each code comes. Empty for a column that holds no codes. */
export const countsOf = (layer: SourceLayer, column: string): ReadonlyMap<string, number> =>
  profileOf(layer, column).codes ?? new Map();

/** A column's codes, the commonest first, each as the file's own domain explains it if it does. */
export function codeLabels(layer: SourceLayer, column: string): string[] {
  return [...countsOf(layer, column).keys()].map((code) => labelOf(layer, column, code) || code);
}

export function labelOf({ domains }: SourceLayer, column: string, code: string): string {
  const domain = domains && Object.hasOwn(domains, column) ? domains[column] : {};
  return Object.hasOwn(domain, code) ? domain[code] : '';
}

/** The share of a column's values that pass a test; 0 for an empty column. */
export function shareOf(layer: SourceLayer, column: string, test: (cell: string) => unknown): number {
  const { sample, codes, filled } = profileOf(layer, column);
  if (codes) return [...codes].reduce((sum, [code, count]) => (test(code) ? sum + count : sum), 0) / (filled || 1);
  return sample.filter((cell) => test(cell)).length / (sample.length || 1);
}

/** Whether a column numbers the records: each row's is greater than the last. */
export function countsUp(layer: SourceLayer, column: string): boolean {
  const numbers = profileOf(layer, column).sample.map(Number);
  return numbers.length > 20 && numbers.every((number, i) => !i || number > numbers[i - 1]);
}

/** One value all through says nothing of any row. */
export function isConstant(layer: SourceLayer, column: string): boolean {
  const { codes, filled } = profileOf(layer, column);
  return codes?.size === 1 && filled > Math.max(1, layer.rows.length * 0.95);
}

export function distinctShare(layer: SourceLayer, column: string): number {
  const { sample } = profileOf(layer, column);
  return new Set(sample).size / (sample.length || 1);
}

/** The cells of some rows, from all through the layer, that have all these columns filled. */
export function sampleRows(layer: SourceLayer, columns: readonly string[], needed = columns): string[][] {
  const [indexes, neededAt] = [columns, needed].map((some) => some.map((column) => layer.columns.indexOf(column)));
  const isFilled = ({ cells }: SourceLayer['rows'][number]): boolean => neededAt.every((index) => cells[index]);
  const some = spread(layer.rows, SAMPLE_SIZE * 5).filter(isFilled);
  const rows = spread(some.length > 20 ? some : layer.rows.filter(isFilled), SAMPLE_SIZE);
  return rows.map(({ cells }) => indexes.map((index) => cleanCell(cells[index])));
}

/** Among the rows that have both cells, the share whose two cells pass a test. */
export function pairShare(layer: SourceLayer, a: string, b: string, test: (a: string, b: string) => boolean): number {
  const rows = sampleRows(layer, [a, b]).filter(([first, second]) => first && second);
  return rows.filter(([first, second]) => test(first, second)).length / (rows.length || 1);
}

export function sameContent(layer: SourceLayer, a: string, b: string): boolean {
  const [first, second] = [layer.columns.indexOf(a), layer.columns.indexOf(b)];
  const key = (cell: string): string => cell.toUpperCase().replace(/^0+(?=\d)|\.0+$/g, '');
  return layer.rows.every(({ cells }) => cells[first] === cells[second] || key(cells[first]) === key(cells[second]));
}

/** In any script. */
export const hasLetters = (cell: string): boolean => /\p{L}/u.test(cell);
