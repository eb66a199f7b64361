import { unusedName } from './names';
import type { Cell, OutputTable } from './types';
import { toWkt } from './wkt';

export interface FlatTable {
  columns: string[];
  rows: Cell[][];
}

/** For formats with no geometry of their own: points become two columns, and anything else well-known text. */
export function flatTable({ columns, rows }: OutputTable, inDegrees: boolean, longestCell = Infinity): FlatTable {
  const axes = inDegrees ? ['lon', 'lat'] : ['x', 'y'];
  const widened = (names: string[], added: Cell[][]): FlatTable => ({
    columns: [...columns, ...names],
    rows: rows.map(({ cells }, row) => [...cells, ...names.map((_, column) => added[row][column] ?? null)]),
  });
  if (rows.every(({ geometry }) => !geometry || geometry.type === 'Point')) {
    const needed = rows.some(({ geometry }) => geometry) && !axes.every((axis) => columns.includes(axis));
    const points = rows.map(({ geometry }) => (geometry?.type === 'Point' ? geometry.coordinates : []));
    return widened(needed ? axes.map((axis) => unusedName(axis, columns)) : [], points);
  }
  const texts = rows.map(({ geometry }) => (geometry ? cutAtCommas(toWkt(geometry), longestCell) : []));
  const length = texts.reduce((most, pieces) => Math.max(most, pieces.length), 1);
  const name = unusedName('wkt', columns);
  return widened(
    Array.from({ length }, (_, index) => (index === 0 ? name : `${name}_${index + 1}`)),
    texts,
  );
}

/** A cut at a space would be lost when the cell is trimmed. */
function cutAtCommas(text: string, longest: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (text.length - start > longest) {
    pieces.push(text.slice(start, (start = text.lastIndexOf(',', start + longest - 1) + 1)));
  }
  return [...pieces, text.slice(start)];
}
