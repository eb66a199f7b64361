import type { FlatLines } from '../geo/flat-lines';
import { PositionNumbers } from '../geo/position-numbers';
import { middleLevel, type Level } from './levels';
import { isDriven, type Way } from './types';

/** Every vertex of a driven road that lies where some road ends, road by road and in order along each. */
export interface Touches {
  /** Each road's are from `first[road]` up to `first[road + 1]`, so its ends are the first and the last. */
  first: Int32Array;
  road: number[];
  /** Its place in the flat lines. */
  vertex: number[];
  level: Level[];
  /** The touches at one position are a chain: the first is at `firstAt[position]`, and -1 ends it. */
  firstAt: Int32Array;
  next: Int32Array;
}

export function findTouches(ways: readonly Way[], { first: firstVertex, lon, lat }: FlatLines): Touches {
  const ends = new PositionNumbers(2 * ways.length);
  ways.forEach((way, road) => {
    if (!isDriven(way)) return;
    ends.add(lon[firstVertex[road]], lat[firstVertex[road]]);
    ends.add(lon[firstVertex[road + 1] - 1], lat[firstVertex[road + 1] - 1]);
  });
  const first = new Int32Array(ways.length + 1);
  const [roads, vertices, positions]: number[][] = [[], [], []];
  const levels: Level[] = [];
  ways.forEach((way, road) => {
    const start = firstVertex[road];
    const last = isDriven(way) ? firstVertex[road + 1] - 1 : -1;
    for (let vertex = start; vertex <= last; vertex++) {
      const position = ends.numberOf(lon[vertex], lat[vertex]);
      if (position < 0) continue;
      roads.push(road);
      vertices.push(vertex);
      positions.push(position);
      levels.push(vertex === start ? way.from_level : vertex === last ? way.to_level : middleLevel(way));
    }
    first[road + 1] = roads.length;
  });
  const [firstAt, next] = [new Int32Array(ends.count).fill(-1), new Int32Array(roads.length)];
  for (let touch = roads.length - 1; touch >= 0; touch--) {
    next[touch] = firstAt[positions[touch]];
    firstAt[positions[touch]] = touch;
  }
  return { first, road: roads, vertex: vertices, level: levels, firstAt, next };
}
