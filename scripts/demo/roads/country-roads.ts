import { scatter, type Land } from '../ground/land';
import { ahead, beside, distance, headingAt, headingOf, QUARTER_TURN, turnBetween, type Point } from '../ground/plane';
import { isRoad, newStreet } from '../ground/street';
import { canBranch, pave, walk, type Walk } from './walk';

const STEP_MILES = 0.045;
const CLEARANCE_MILES = 0.11;

/** Fills every space wider than `room` miles with winding roads. Wooded hills are left emptier than farmland. */
export function layCountryRoads(land: Land, room: number, roadClass: 'minor' | 'local'): void {
  const { random, map } = land;
  const [hillsEast, hillsNorth] = [random.wave(22), random.wave(14)];
  for (const at of scatter(land, room * 0.7)) {
    const hills = Math.max(0, hillsEast(at[0]) + hillsNorth(at[1] - 0.3 * at[0]));
    if (map.nearest(at, room * (1 + 0.7 * hills))) continue;
    const near = map.nearest(at, room * 2.5);
    const toward = near ? headingOf(at, near.at) : random.between(0, Math.PI);
    const heading = toward + (random.chance(0.6) ? 0 : QUARTER_TURN) + random.between(-0.3, 0.3);
    const [back, forth] = [heading + Math.PI, heading].map((way) => wander(land, at, way, room > 0.6));
    const through = back.met && forth.met && [back.met, forth.met].includes('road');
    if (through) layBothWays(land, back.path, forth.path, roadClass);
  }
}

/** Carries a road over a river or freeway wherever none has crossed for so many miles. Returns the new crossings. */
export function layCrossings(land: Land, course: Point[], taken: readonly Point[], miles: number): Point[] {
  const { map } = land;
  const crossings: Point[] = [];
  course.forEach((at, i) => {
    if (i < 12 || i > course.length - 12 || map.nearestOf(at, 0.5, isRoad)) return;
    if ([taken, crossings].some((points) => points.some((other) => distance(other, at) < miles))) return;
    const halves = [1, -1].map((side) => {
      const heading = headingAt(course, i) + side * QUARTER_TURN;
      return wander(land, ahead(at, heading, 0.2), heading, false);
    });
    if (halves.some(({ met }) => met !== 'road')) return;
    if (map.crossings(halves[0].path[0], halves[1].path[0]).length !== 1) return;
    layBothWays(land, halves[0].path, [halves[0].path[0], ...halves[1].path], 'minor');
    crossings.push(at);
  });
  return crossings;
}

/** Roads along both banks, wherever there is a road to start from. */
export function layRiverRoads(land: Land, river: Point[]): void {
  const { random, map } = land;
  for (const side of [1, -1]) {
    const sway = random.wave(30);
    const bank = beside(river, (i) => side * (0.42 + 0.15 * sway(i)));
    for (let start = 5; start < bank.length - 5; start += 12) {
      if (map.nearestOf(bank[start], 0.45, (edge) => edge.street.kind !== 'river')) continue;
      const [back, forth] = [-1, 1].map((way) => {
        let aim = start;
        const steer = (_: number, at: Point): number => {
          while (bank[aim + way] && distance(at, bank[aim]) < 0.25) aim += way;
          return headingOf(at, bank[aim]);
        };
        return walk(map, bank[start], { step: STEP_MILES, clearance: CLEARANCE_MILES, miles: 7, steer, joins: true });
      });
      if (back.met && forth.met) layBothWays(land, back.path, forth.path, 'minor', 'River Rd');
    }
  }
}

/** Dead-end lanes back to farms and cabins. */
export function layLanes(land: Land): void {
  const { random, map } = land;
  for (const point of scatter(land, 0.75)) {
    const hit = map.nearest(point, 0.6);
    if (!hit || !isRoad(hit.edge) || distance(hit.at, point) < 0.17 || !canBranch(map, hit.at, 0.08)) continue;
    if (hit.edge.street.kind !== 'country' && hit.edge.street.kind !== 'highway') continue;
    const [heading, bend] = [headingOf(hit.at, point), random.wave(0.8)];
    const steer = (miles: number): number => heading + Math.min(0.7, miles * 4) * bend(miles);
    const gait = { step: 0.04, clearance: 0.09, miles: random.between(0.18, 0.55), steer, joins: false };
    const { path } = walk(map, hit.at, gait);
    if (path.length > 2) pave(map, newStreet('lane', random.chance(0.3) ? 'service' : 'local'), path, 1);
  }
}

function layBothWays(
  { random, map }: Land,
  back: Point[],
  forth: Point[],
  roadClass: 'minor' | 'local',
  wish = '',
): void {
  const first = random.chance(0.5) ? 1 : 100 * random.integer(1, 9);
  pave(map, newStreet('country', roadClass, wish), [...back.toReversed(), ...forth.slice(1)], first);
}

/** Winds to the next road, turning aside from water and freeways. A long road may go on over the crossroads. */
function wander(land: Land, start: Point, heading: number, long: boolean): Walk {
  const { random, map } = land;
  const [drift, bend, rough] = [random.wave(3), random.wave(1.1), random.wave(2.5)];
  const winding = random.between(0.4, 1);
  let course = heading;
  const steer = (miles: number, at: Point): number => {
    const shore = map.nearest(ahead(at, course, 0.2), 0.14);
    if (shore && shore.edge.street.margin > 0) {
      const turn = turnBetween(headingOf(at, shore.at), course);
      if (Math.abs(turn) < QUARTER_TURN) course += Math.sign(turn) * 0.27;
      return course;
    }
    return (
      course +
      Math.min(1, miles * 3) * (0.5 * drift(miles) + winding * Math.max(0, 0.6 * rough(miles) + 0.55) * bend(miles))
    );
  };
  const leg = walk(map, start, { step: STEP_MILES, clearance: CLEARANCE_MILES, miles: 5, steer, joins: true });
  if (leg.met !== 'road' || !random.chance(long ? 0.7 : 0.35)) return leg;
  const [before, end] = leg.path.slice(-2);
  const next = wander(land, end, headingOf(before, end), false);
  const worthwhile =
    next.met && next.path.length > 9 && distance(next.path[next.path.length - 1], start) > distance(end, start);
  return worthwhile ? { path: [...leg.path, ...next.path.slice(1)], met: next.met } : leg;
}
