import { partsBlock } from '../../plan/house-numbers';
import type { Conversion } from '../conversion';
import { cleanCell } from '../values/cells';
import { hyphenParts, readHouseNumber, type HouseNumber } from '../values/house-numbers';

const NUMBER_FIELDS = ['number', 'low', 'high', 'left_from', 'left_to', 'right_from', 'right_to'];
const PREFIX_FIELDS = ['prefix', 'left_prefix', 'right_prefix'];

/** Every row's, since a sample would miss the few streets that have a leading zero. */
function cellsIn(row: Conversion, fields: readonly string[]): string[] {
  const { columns, rows } = row.layer;
  const indexes = fields.flatMap((field) => row.columns(field)).map((column) => columns.indexOf(column));
  return indexes.flatMap((index) => rows.map(({ cells }) => cleanCell(cells[index])));
}

/** Padding makes every number as long as the next. Portland's zero is a single one, beside shorter numbers. */
function zerosMatterIn(row: Conversion): boolean {
  let [longestWithZero, shortestWithout] = [0, Infinity];
  for (const cell of cellsIn(row, NUMBER_FIELDS)) {
    const [, zeros, digits] = /^(0*)([1-9]\d*)(?![\d-]|[NSEW]\d)/i.exec(cell) ?? [];
    if (!digits) continue;
    if (zeros.length > 1) return false;
    if (zeros) longestWithZero = Math.max(longestWithZero, digits.length + 1);
    else shortestWithout = Math.min(shortestWithout, digits.length);
  }
  return shortestWithout < longestWithZero;
}

/** A column of numbers has 0 where one of text has a blank. */
const zeroIsPrefixIn = (row: Conversion): boolean => cellsIn(row, PREFIX_FIELDS).includes('');

function onceForLayer(judge: (row: Conversion) => boolean): (row: Conversion) => boolean {
  const known = new WeakMap<Conversion, boolean>();
  return (row) => known.get(row) ?? known.set(row, judge(row)).get(row) ?? false;
}

const [zerosMatter, zeroIsPrefix] = [zerosMatterIn, zeroIsPrefixIn].map(onceForLayer);

/** A house number of the current row, read as the whole layer writes them. */
export function houseNumberIn(
  row: Conversion,
  cell: string,
  prefixField: string,
  hyphenIsPrefix: boolean,
): HouseNumber | null {
  const zeroMatters = /^0[1-9]/.test(cell) && zerosMatter(row);
  const prefix = row.text(prefixField);
  const given = /^0+$/.test(prefix) && !zeroIsPrefix(row) ? '' : prefix;
  return readHouseNumber(cell, { hyphenIsPrefix, zeroMatters }, given);
}

/** Says how a prefix was read, where it could have been read otherwise. */
export function notePrefix(row: Conversion, prefix: string, example: string): void {
  if (prefix === '0') row.note('assumed', 'A leading zero was taken as part of the number: 0123 is not 123.', example);
  else if (prefix.includes('-')) {
    row.note('assumed', 'A hyphen was taken to part the block from the house, as in Queens and Hawaii.', example);
  }
}

/** Tells the streets that are numbered as in Queens from those with a few buildings such as `208-210`. */
export class HyphenTally {
  readonly #streets = new Map<string, { blocks: number; spans: number; plain: number }>();
  #lead = 0;

  add(street: string, cell: string): void {
    const tally = this.#streets.get(street) ?? { blocks: 0, spans: 0, plain: 0 };
    const halves = hyphenParts(cell);
    const kind = !halves ? 'plain' : partsBlock(...halves) ? 'blocks' : 'spans';
    this.#streets.set(street, tally);
    tally[kind]++;
    this.#lead += { blocks: 1, spans: -1, plain: 0 }[kind];
  }

  /** A street with too few numbers to tell goes with the rest of the layer. */
  hasBlocks(street: string): boolean {
    const { blocks = 0, spans = 0, plain = 0 } = this.#streets.get(street) ?? {};
    return blocks + spans > plain && (blocks > spans || this.#lead > 0);
  }
}
