import { perObject, perText } from '../../cache/remember';
import type { SourceLayer } from '../../formats/source';
import type { Meanings } from './profiles';

/** Codes are compared without case, punctuation, leading zeros, or the `.0` of a number column. */
const codeOf = perText((cell: string): string =>
  /^[+-]?\d+(\.0*)?$/.test(cell) ? String(parseInt(cell, 10)) : cell.toLowerCase().replace(/[^a-z0-9]/g, ''),
);

const wholly = perText((pattern: string): RegExp => new RegExp(`^(?:${pattern})$`));

export const matches = (pattern: string, cell: string): boolean => wholly(pattern).test(codeOf(cell));

export function meaningIn(meanings: Meanings | undefined, cell: string): string | null {
  for (const meaning in meanings) if (matches(meanings[meaning], cell)) return meaning;
  return null;
}

const tallies = perObject((layer: SourceLayer) =>
  perText((column: string): Map<string, number> => {
    const index = layer.columns.indexOf(column);
    const counts = new Map<string, number>();
    for (const { cells } of layer.rows) if (cells[index]) counts.set(cells[index], (counts.get(cells[index]) ?? 0) + 1);
    return counts;
  }),
);

/** How many rows have each of a column's cells, but for the blank. */
export const tallyOf = (layer: SourceLayer, column: string): ReadonlyMap<string, number> => tallies(layer)(column);

export function holds(layer: SourceLayer, column: string, pattern: string): boolean {
  const index = layer.columns.indexOf(column);
  return index >= 0 && layer.rows.some(({ cells }) => cells[index] !== '' && matches(pattern, cells[index]));
}
