import type { SourceLayer } from '../../formats/source';
import { cleanCell } from '../values/cells';

const SAMPLE_SIZE = 400;

/** What a column holds. */
interface Profile {
  /** How many of its cells are not blank. Every row is counted, since a county may have only six one-way streets. */
  filled: number;
  /** Cells that are not blank, spread evenly through the layer. */
  sample: string[];
}

const profiles = new WeakMap<SourceLayer, Map<string, Profile>>();

export function spread<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}

export function profileOf(layer: SourceLayer, column: string): Profile {
  let known = profiles.get(layer);
  if (!known) profiles.set(layer, (known = new Map()));
  let profile = known.get(column);
  if (!profile) {
    const index = layer.columns.indexOf(column);
    const cells: string[] = [];
    for (const row of layer.rows) {
      const cell = row.cells[index] && cleanCell(row.cells[index]);
      if (cell) cells.push(cell);
    }
    known.set(column, (profile = { filled: cells.length, sample: spread(cells, SAMPLE_SIZE) }));
  }
  return profile;
}

/** The share of a column's values that pass a test; 0 for an empty column. */
export function shareOf(layer: SourceLayer, column: string, test: (cell: string) => unknown): number {
  const { sample } = profileOf(layer, column);
  return sample.filter((cell) => test(cell)).length / (sample.length || 1);
}

export function distinctShare(layer: SourceLayer, column: string): number {
  const { sample } = profileOf(layer, column);
  return new Set(sample).size / (sample.length || 1);
}

/** Among the rows that have both cells, the share whose two cells pass a test. */
export function pairShare(layer: SourceLayer, a: string, b: string, test: (a: string, b: string) => boolean): number {
  const [first, second] = [layer.columns.indexOf(a), layer.columns.indexOf(b)];
  const rows = spread(
    layer.rows.filter(({ cells }) => cells[first] && cells[second]),
    SAMPLE_SIZE,
  );
  return rows.filter(({ cells }) => test(cells[first], cells[second])).length / (rows.length || 1);
}

export function sameContent(layer: SourceLayer, a: string, b: string): boolean {
  const [first, second] = [layer.columns.indexOf(a), layer.columns.indexOf(b)];
  return layer.rows.every(({ cells }) => cells[first].toUpperCase() === cells[second].toUpperCase());
}

/** In any script. */
export const hasLetters = (cell: string): boolean => /\p{L}/u.test(cell);
