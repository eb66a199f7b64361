import Flatbush from 'flatbush';
import { nearestOnLine, type Foot } from './line';
import { boundsOf, padBounds } from './measure';
import type { Bounds, Line, LonLat } from './types';

export interface LineHit extends Foot {
  /** The line's position in the list that the index was built from. */
  index: number;
}

const FIRST_SEARCH_MILES = 0.02;
const FARTHEST_MILES = 25_000;

/** Finds the lines near a point. */
export class LineIndex {
  readonly #lines: readonly Line[];
  readonly #tree: Flatbush | null;

  constructor(lines: readonly Line[]) {
    this.#lines = lines;
    this.#tree = lines.length > 0 ? new Flatbush(lines.length) : null;
    for (const line of lines) {
      const bounds = boundsOf(line) ?? [0, 0, 0, 0];
      this.#tree?.add(bounds[0], bounds[1], bounds[2], bounds[3]);
    }
    this.#tree?.finish();
  }

  /** The lines whose bounding boxes meet these bounds. */
  touching(bounds: Bounds, accept?: (index: number) => boolean): number[] {
    return this.#tree?.search(bounds[0], bounds[1], bounds[2], bounds[3], accept) ?? [];
  }

  /** Every accepted line within so many miles, nearest first. */
  within(point: LonLat, miles: number, accept?: (index: number) => boolean): LineHit[] {
    const hits: LineHit[] = [];
    for (const index of this.touching(padBounds([point[0], point[1], point[0], point[1]], miles), accept)) {
      const { position, alongMiles, offMiles, side } = nearestOnLine(this.#lines[index], point);
      if (offMiles <= miles) hits.push({ index, position, alongMiles, offMiles, side });
    }
    return hits.sort((a, b) => a.offMiles - b.offMiles || a.index - b.index);
  }

  nearest(point: LonLat, accept?: (index: number) => boolean, maxMiles = FARTHEST_MILES): LineHit | null {
    for (let miles = FIRST_SEARCH_MILES; ; miles *= 3) {
      const [hit] = this.within(point, Math.min(miles, maxMiles), accept);
      if (hit || miles >= maxMiles) return hit ?? null;
    }
  }
}

const indexes = new WeakMap<object, LineIndex>();

/** One index for each table of lines, whoever asks for it. */
export function lineIndexOf(rows: readonly { line: Line }[]): LineIndex {
  const index = indexes.get(rows) ?? new LineIndex(rows.map((row) => row.line));
  indexes.set(rows, index);
  return index;
}
