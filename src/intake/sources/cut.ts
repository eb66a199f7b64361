import type { Position } from 'geojson';
import { partsOf } from '../../formats/geometry';
import { checkRoadCount } from '../../formats/limits';
import { fitsDegrees } from '../../formats/read/layer';
import type { SourceLayer, SourceRow } from '../../formats/source';
import { PositionNumbers } from '../../geo/position-numbers';
import { withNote } from './amend';

/** Feet or metres times this are told apart about as finely as degrees are. */
const GRID_SCALE = 1e-5;

/** Each line's vertices as numbers, which are equal where the positions are. */
function numbered(lines: Position[][], scale: number): { vertices: number[][]; count: number } {
  const numbers = new PositionNumbers(lines.reduce((sum, line) => sum + line.length, 0));
  const vertices = lines.map((line) => line.map(([x, y]) => numbers.add(x * scale, y * scale)));
  return { vertices, count: numbers.count };
}

/** 1 where a line ends or three ways meet. Two lines that run together share many vertices that are neither. */
function junctionsOf(lines: number[][], count: number): Uint8Array {
  const isJunction = new Uint8Array(count);
  const neighbours = new Int32Array(2 * count).fill(-1);
  const link = (from: number, to: number): void => {
    if (from === to || neighbours[2 * from] === to || neighbours[2 * from + 1] === to) return;
    if (neighbours[2 * from] < 0) neighbours[2 * from] = to;
    else if (neighbours[2 * from + 1] < 0) neighbours[2 * from + 1] = to;
    else isJunction[from] = 1;
  };
  for (const line of lines) {
    isJunction[line[0]] = isJunction[line[line.length - 1]] = 1;
    for (let i = 1; i < line.length; i++) {
      link(line[i - 1], line[i]);
      link(line[i], line[i - 1]);
    }
  }
  return isJunction;
}

/** For sources in which every shared vertex is a junction, though the lines run on through it. */
export function cutAtSharedVertices(layer: SourceLayer): SourceLayer {
  const linesByRow = layer.rows.map(({ geometry }) => partsOf(geometry).line);
  const { vertices, count } = numbered(linesByRow.flat(), fitsDegrees(layer.rows) ? 1 : GRID_SCALE);
  const isJunction = junctionsOf(vertices, count);
  const rows: SourceRow[] = [];
  const cut: number[] = [];
  let next = 0;
  layer.rows.forEach((row, index) => {
    const before = rows.length;
    for (const line of linesByRow[index]) {
      const numbers = vertices[next++];
      for (let start = 0, end = 1; end < line.length; end++) {
        if (!isJunction[numbers[end]] || numbers[end] === numbers[end - 1]) continue;
        rows.push({ ...row, geometry: { type: 'LineString', coordinates: line.slice(start, end + 1) } });
        start = end;
      }
    }
    if (rows.length === before) rows.push(row);
    if (rows.length - before > Math.max(1, linesByRow[index].length)) cut.push(row.at);
  });
  checkRoadCount(rows.length);
  const message = 'Whole streets were cut at the points that they share, which in this source are junctions.';
  return cut.length > 0 ? withNote({ ...layer, rows }, 'repaired', message, cut) : { ...layer, rows };
}
