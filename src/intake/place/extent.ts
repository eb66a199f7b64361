import { positionsOf } from '../../formats/geometry';
import type { SourceLayer } from '../../formats/source';
import type { Bounds } from '../../geo/types';
import type { ColumnChoices } from '../../plan/types';
import { spread } from '../columns/profile';
import { Conversion } from '../conversion';
import { parseCoordinate, parseCoordinatePair } from '../values/degrees';

const SAMPLE_SIZE = 1000;
/** The share at each edge that is left out, so that a stray point does not stretch the extent. */
const STRAY_SHARE = 0.02;

/** The current row's pair of coordinates as written. Null when blank or 0, 0; undefined when it cannot be read. */
export function writtenPair(row: Conversion, [xField, yField] = ['lon', 'lat']): number[] | null | undefined {
  const [xText, yText] = [row.text(xField), row.text(yField)];
  if (!xText && !yText) return null;
  const [x, y] =
    row.columns(xField)[0] === row.columns(yField)[0]
      ? (parseCoordinatePair(xText) ?? [null, null])
      : [parseCoordinate(xText, row.comma(xField)), parseCoordinate(yText, row.comma(yField))];
  if (x === null || y === null) return undefined;
  return x === 0 && y === 0 ? null : [x, y];
}

/** The bounds of nearly all these positions. Null when there are none. */
export function extentOf(positions: readonly number[][]): Bounds | null {
  if (!positions.length) return null;
  const strays = Math.floor(positions.length * STRAY_SHARE);
  const [xs, ys] = [0, 1].map((axis) => positions.map((xy) => xy[axis]).sort((a, b) => a - b));
  return [xs[strays], ys[strays], xs[xs.length - 1 - strays], ys[ys.length - 1 - strays]];
}

/** The position that as many lie either side of, on each axis. */
export function medianOf(positions: readonly number[][]): number[] {
  return [0, 1].map((axis) => positions.map((xy) => xy[axis]).sort((a, b) => a - b)[positions.length >> 1]);
}

/** Positions from all through a layer, in its own coordinates. */
export function samplePositions(layer: SourceLayer, columns: ColumnChoices): number[][] {
  if (layer.shape) {
    const rows = spread(
      layer.rows.filter(({ geometry }) => geometry),
      SAMPLE_SIZE,
    );
    return rows.flatMap(({ geometry }) => spread(positionsOf(geometry), Math.ceil(SAMPLE_SIZE / rows.length)));
  }
  if (!columns.lon?.length || !columns.lat?.length) return [];
  const positions: number[][] = [];
  const row = new Conversion(layer, 'points', columns);
  const step = Math.ceil(layer.rows.length / SAMPLE_SIZE);
  let passed = 0;
  row.each(() => {
    // Every row is tried until one has a position, since a layer may have very few that do.
    const xy = (!positions.length || ++passed % step === 0) && writtenPair(row);
    if (xy) positions.push(xy);
  });
  return positions;
}
