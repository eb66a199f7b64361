import { milesBetween } from './measure';
import type { Bounds, Line } from './types';

/** The vertices of a table's lines, end to end. Walking these is several times as fast as walking the rows. */
export interface FlatLines {
  /** Each line's vertices are from `first[line]` up to `first[line + 1]`. */
  first: Int32Array;
  lon: Float64Array;
  lat: Float64Array;
  /** From the start of its line. */
  alongMiles: Float64Array;
}

type Rows = readonly { line: Line }[];

/** Only the last is kept: it serves the index and the graph of one table, and is most of the next after an edit. */
let last: { rows: Rows; flat: FlatLines } | undefined;

export function flatLinesOf(rows: Rows): FlatLines {
  if (last?.rows === rows) return last.flat;
  const { rows: oldRows = [], flat: old } = last ?? {};
  const isKept = new Uint8Array(rows.length);
  const first = new Int32Array(rows.length + 1);
  for (let row = 0; row < rows.length; row++) {
    isKept[row] = Number(Object.is(rows[row], oldRows[row]));
    first[row + 1] = first[row] + (old && isKept[row] ? old.first[row + 1] - old.first[row] : rows[row].line.length);
  }
  const [lon, lat, alongMiles] = [0, 1, 2].map(() => new Float64Array(first[rows.length]));
  const flat = { first, lon, lat, alongMiles };
  for (let row = 0; row < rows.length; row++) {
    if (old && isKept[row]) {
      const from = row;
      while (isKept[row + 1]) row++;
      for (const column of ['lon', 'lat', 'alongMiles'] as const)
        flat[column].set(old[column].subarray(old.first[from], old.first[row + 1]), first[from]);
      continue;
    }
    const { line } = rows[row];
    for (let i = 0, at = first[row]; i < line.length; i++, at++) {
      lon[at] = line[i][0];
      lat[at] = line[i][1];
      if (i > 0) alongMiles[at] = alongMiles[at - 1] + milesBetween(line[i - 1], line[i]);
    }
  }
  last = { rows, flat };
  return flat;
}

export function flatBounds({ first, lon, lat }: FlatLines, line: number): Bounds {
  const start = first[line];
  const bounds: Bounds = [lon[start], lat[start], lon[start], lat[start]];
  for (let at = start + 1; at < first[line + 1]; at++) {
    if (lon[at] < bounds[0]) bounds[0] = lon[at];
    if (lat[at] < bounds[1]) bounds[1] = lat[at];
    if (lon[at] > bounds[2]) bounds[2] = lon[at];
    if (lat[at] > bounds[3]) bounds[3] = lat[at];
  }
  return bounds;
}
