import { columnIndex, type PlacedBy } from '../../../../analysis/sql/result-places';
import type { SqlResult } from '../../../../analysis/sql/sandbox';
import type { SqlValue } from '../../../../db/database';

/** Values sorted into a few classes, each to have its own colour. */
export interface Classes {
  /** The classes run from least to most. */
  ordered: boolean;
  labels: string[];
  /** -1 for NULL, and for a value too rare to have a class. */
  classOf(value: SqlValue): number;
}

const NUMBER_CLASSES = 5;
const TEXT_CLASSES = 6;

/** Ten digits hide the noise of a sum, and keep a longitude to the inch. */
export function valueText(value: SqlValue): string {
  if (value === null) return 'NULL';
  return String(typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(10)) : value);
}

/** Ties a row to its shape. Boxes and stations have the keys that they have everywhere. */
export function rowKey({ columns, rows }: SqlResult, by: PlacedBy | '', row: number): string {
  return by === '' || by === 'point' ? `row:${row}` : `${by}:${rows[row][columnIndex(columns, by)]}`;
}

/** The last column of numbers that is no place, which is usually what the query worked out. */
export function defaultColourColumn({ columns, rows }: SqlResult): number {
  return columns.findLastIndex(
    (name, i) => !/^(lon|lat|road|number)$/i.test(name) && rows.some((row) => typeof row[i] === 'number'),
  );
}

function quantiles(numbers: number[]): Classes {
  const sorted = Float64Array.from(numbers).sort();
  const distinct = [...new Set(sorted)];
  const atShare = (_: unknown, i: number): number => sorted[Math.ceil(((i + 1) * sorted.length) / NUMBER_CLASSES) - 1];
  const tops =
    distinct.length <= NUMBER_CLASSES ? distinct : [...new Set(Array.from({ length: NUMBER_CLASSES }, atShare))];
  const short = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 3 });
  const labels = tops.map((top, i) => {
    const least = distinct.find((value) => i === 0 || value > tops[i - 1]) ?? top;
    return least === top ? short(top) : `${short(least)} to ${short(top)}`;
  });
  return {
    ordered: true,
    labels,
    classOf: (value) => (typeof value === 'number' ? tops.findIndex((top) => value <= top) : -1),
  };
}

/** Numbers go in fifths, and text by its commonest values. */
export function classify(values: readonly SqlValue[]): Classes {
  const numbers = values.filter((value): value is number => typeof value === 'number' && !Number.isNaN(value));
  if (numbers.length > 0) return quantiles(numbers);
  const counts = new Map<SqlValue, number>();
  for (const value of values) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1);
  const commonest = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TEXT_CLASSES)
    .map(([value]) => value);
  return {
    ordered: false,
    labels: commonest.map((value) => String(value).slice(0, 40)),
    classOf: (value) => commonest.indexOf(value),
  };
}

/** A colour part of the way from one `#rrggbb` to another. */
export function blend(from: string, to: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share)).join()})`;
}
