import Flatbush from 'flatbush';
import { flatBounds, flatLinesOf } from './flat-lines';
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

  /** `boundsAt` is for a caller that has a quicker way to each line's bounds. */
  constructor(lines: readonly Line[], boundsAt = (index: number): Bounds => boundsOf(lines[index]) ?? [0, 0, 0, 0]) {
    this.#lines = lines;
    this.#tree = lines.length > 0 ? new Flatbush(lines.length) : null;
    for (let index = 0; index < lines.length; index++) {
      const bounds = boundsAt(index);
      this.#tree?.add(bounds[0], bounds[1], bounds[2], bounds[3]);
    }
    this.#tree?.finish();
  }

  /** Of all the lines. Null when there are none. */
  get bounds(): Bounds | null {
    return this.#tree && [this.#tree.minX, this.#tree.minY, this.#tree.maxX, this.#tree.maxY];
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
  const known = indexes.get(rows);
  if (known) return known;
  const flat = flatLinesOf(rows);
  const index = new LineIndex(
    rows.map((row) => row.line),
    (line) => flatBounds(flat, line),
  );
  indexes.set(rows, index);
  return index;
}
