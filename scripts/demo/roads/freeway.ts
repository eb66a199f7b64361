import { newRow } from '../../../src/plan/schema';
import type { MileMarker, Road } from '../../../src/plan/types';
import type { Land } from '../ground/land';
import { beside, distance, headingAt, headingOf, lonLatOf, mix, pathMiles, poseAlong } from '../ground/plane';
import { ahead, QUARTER_TURN, thinned, type Point } from '../ground/plane';
import { isRoad, otherEnd, type Node } from '../ground/street';
import type { StreetMap } from '../ground/street-map';
import { best, times } from '../lists';

const HALF_MEDIAN_MILES = 0.013;
const RAMP_OFFSET_MILES = 0.075;
/** Vertices of the median from a crossroad to the tips of its ramps. */
const RAMP_REACH = 3;
const FIRST_MILE = 41;

interface Interchange {
  /** The median's vertex nearest to the crossroad. */
  index: number;
  crossroad: Node;
}

/** Ends a segment of each road that leaves this node, so many miles out. */
export function cutAround(map: StreetMap, node: Node, miles: number): Node[] {
  return node.edges.filter(isRoad).map((first) => {
    let [from, edge, left] = [node, first, miles];
    for (;;) {
      const to = otherEnd(edge, from);
      const length = distance(from.at, to.at);
      if (length >= left || to.edges.length !== 2) {
        return Object.assign(map.nodeAt(mix(from.at, to.at, Math.min(1, left / length))), { cut: true });
      }
      [from, edge, left] = [to, to.edges[to.edges[0] === edge ? 1 : 0], left - length];
    }
  });
}

/** Two one-way carriageways that share no vertex with the roads they pass over, and diamond interchanges. */
export function buildFreeway(
  land: Land,
  course: Point[],
  overpasses: Node[],
  route: string,
): { roads: Road[]; markers: MileMarker[] } {
  const median = course.slice(1, -1);
  const roads: Road[] = [];
  const markers: MileMarker[] = [];
  const add = (name: string, path: Point[], values: Partial<Road>): void => {
    roads.push(
      newRow('roads', { name, oneway: 'FT', class: 'ramp', line: thinned(path, 0.001).map(lonLatOf), ...values }),
    );
  };
  const interchanges = chooseInterchanges(median, overpasses).map(({ index, crossroad }) => {
    const ends = cutAround(land.map, crossroad, RAMP_OFFSET_MILES);
    return { index, ends, at: crossroad.at, exit: FIRST_MILE + Math.round(pathMiles(median.slice(0, index + 1))) };
  });
  const [east, west] = (['EB', 'WB'] as const).map((direction) => {
    const way = direction === 'EB' ? 1 : -1;
    const lanes = beside(median, () => -way * HALF_MEDIAN_MILES);
    const cuts = [0, lanes.length - 1];
    for (const { index, ends, at, exit } of interchanges) {
      const right = headingAt(median, index) - way * QUARTER_TURN;
      const foot = best(ends, (end) => Math.cos(headingOf(at, end.at) - right)).at;
      const ramp = (toward: number): Point[] => {
        const tip = lanes[index + toward * RAMP_REACH];
        const level = ahead(foot, right + Math.PI, RAMP_OFFSET_MILES - HALF_MEDIAN_MILES);
        const swing = (share: number): number =>
          (RAMP_OFFSET_MILES - HALF_MEDIAN_MILES) * (0.3 * share + 0.7 * Math.sin(share * QUARTER_TURN) ** 2);
        return [...times(6, (step) => ahead(mix(tip, level, step / 6), right, swing(step / 6))), foot];
      };
      add(`${route} ${direction} Exit ${exit} Off Ramp`, ramp(-way), {});
      add(`${route} ${direction} Exit ${exit} On Ramp`, ramp(way).reverse(), {});
      cuts.push(index - RAMP_REACH, index + RAMP_REACH);
    }
    cuts.sort((a, b) => a - b);
    cuts.slice(1).forEach((cut, i) => {
      const stretch = lanes.slice(cuts[i], cut + 1);
      add(`${route} ${direction}`, way > 0 ? stretch : stretch.reverse(), { class: 'freeway', alias: [route] });
    });
    for (let miles = 0.5; miles < pathMiles(lanes); miles += 0.5) {
      const [lon, lat] = lonLatOf(poseAlong(lanes, miles).at);
      markers.push({ route, direction, mile: FIRST_MILE + miles, lon, lat });
    }
    return lanes;
  });
  // Without a crossover at each county line, apparatus could not reach the lanes coming in or leave those going out.
  for (const end of [0, median.length - 1]) add(`${route} Crossover`, [east[end], west[end]], { oneway: 'B' });
  return { roads, markers };
}

/** Highways get their exits first, then lesser roads where the exits are far apart. */
function chooseInterchanges(median: Point[], overpasses: Node[]): Interchange[] {
  const chosen: Interchange[] = [];
  const indexes = times(median.length, (i) => i);
  for (const [roadClass, apart] of [['major', 12] as const, ['minor', 28] as const]) {
    for (const crossroad of overpasses) {
      if (!crossroad.edges.some((edge) => edge.street.class === roadClass)) continue;
      const index = best(indexes, (i) => -distance(median[i], crossroad.at));
      const onCourse = distance(median[index], crossroad.at) < 0.1 && index > 6 && index < median.length - 7;
      if (onCourse && chosen.every((other) => Math.abs(other.index - index) > apart)) chosen.push({ index, crossroad });
    }
  }
  return chosen;
}
