import type { LineIndex } from '../geo/line-index';
import { boundsOf, FEET_PER_MILE, milesBetween } from '../geo/measure';
import type { Line, LonLat } from '../geo/types';
import { levelsMeet, middleLevel } from './levels';
import { isDriven, isLimitedAccess, type Way } from './types';

export interface Crossing {
  roads: [number, number];
  position: LonLat;
}

/** Nearer than this to a line's end, a crossing is that end meeting the other line. */
const END_MILES = 3 / FEET_PER_MILE;

const samePlace = (a?: LonLat, b?: LonLat): boolean => a !== undefined && a[0] === b?.[0] && a[1] === b[1];

/** Whether two lines come to a vertex together and leave it together, as a road that is drawn twice does. */
function runTogether(a: Line, i: number, b: Line, j: number): boolean {
  return (
    samePlace(a[i], b[j]) && [1, -1].some((way) => samePlace(a[i - 1], b[j - way]) && samePlace(a[i + 1], b[j + way]))
  );
}

function* intersections(a: Line, b: Line): Generator<LonLat> {
  for (let i = 1; i < a.length; i++) {
    const [x, y] = a[i - 1];
    const dx = a[i][0] - x;
    const dy = a[i][1] - y;
    for (let j = 1; j < b.length; j++) {
      const ex = b[j][0] - b[j - 1][0];
      const ey = b[j][1] - b[j - 1][1];
      const cross = dx * ey - dy * ex;
      if (cross === 0) continue;
      const t = ((b[j - 1][0] - x) * ey - (b[j - 1][1] - y) * ex) / cross;
      const u = ((b[j - 1][0] - x) * dy - (b[j - 1][1] - y) * dx) / cross;
      if (!(t > -1e-9 && t < 1 + 1e-9 && u > -1e-9 && u < 1 + 1e-9)) continue;
      if (!runTogether(a, t < 0.5 ? i - 1 : i, b, u < 0.5 ? j - 1 : j)) yield [x + t * dx, y + t * dy];
    }
  }
}

const atEnd = (line: Line, point: LonLat): boolean =>
  milesBetween(line[0], point) <= END_MILES || milesBetween(line[line.length - 1], point) <= END_MILES;

/** Where ordinary roads on one level cross in the middle of both. A freeway is never crossed at grade. */
export function findCrossings(ways: readonly Way[], index: LineIndex): Crossing[] {
  const ordinary = (road: number): boolean => isDriven(ways[road]) && !isLimitedAccess(ways[road]);
  const crossings: Crossing[] = [];
  ways.forEach((way, road) => {
    const bounds = boundsOf(way.line);
    if (!bounds || !ordinary(road)) return;
    for (const other of index.touching(bounds, (other) => other > road && ordinary(other))) {
      if (!levelsMeet(middleLevel(way), middleLevel(ways[other]))) continue;
      let last: LonLat | null = null;
      for (const position of intersections(way.line, ways[other].line)) {
        if (atEnd(way.line, position) || atEnd(ways[other].line, position)) continue;
        // A crossing at a vertex is found once for each stretch that meets there.
        if (!last || milesBetween(last, position) > END_MILES) crossings.push({ roads: [road, other], position });
        last = position;
      }
    }
  });
  return crossings;
}
