import { Delaunay } from 'd3-delaunay';
import type { Land } from '../ground/land';
import { ahead, beside, distance, headingOf, mix, pathMiles, type Point, type Pose } from '../ground/plane';
import { isRoad, newStreet } from '../ground/street';
import type { Town } from '../ground/towns';
import { best, times } from '../lists';
import type { Gate } from './grid';
import { pave } from './walk';

/** A town, or with none, a place over the county line. */
interface Stop {
  at: Point;
  town: Town | null;
  gates: Gate[];
}

const STEP_MILES = 0.07;
const MILES_BETWEEN_BRIDGES = 4;

/** Joins neighbouring towns to each other and to the county line. Returns where the highways bridge a river. */
export function layHighways(land: Land, gates: ReadonlyMap<Town, Gate[]>): Point[] {
  const stops: Stop[] = [...gates].map(([town, own]) => ({ at: town.at, town, gates: own }));
  let last: Point = [0, 0];
  for (const point of land.outline) {
    if (distance(point, last) < 6.5) continue;
    last = point;
    stops.push({ at: ahead(point, headingOf([0, 0], point), 1.5), town: null, gates: [] });
  }
  const bridges: Point[] = [];
  for (const [from, to] of neighbours(stops)) {
    for (let attempt = 0; attempt < 12; attempt++) if (tryHighway(land, from, to, bridges)) break;
  }
  return bridges;
}

/** Pairs with no third stop much in the way, nearest first. A city's highways go before the boroughs'. */
function neighbours(stops: Stop[]): [Stop, Stop][] {
  const mesh = Delaunay.from(stops.map((stop) => stop.at));
  const pairs = stops.flatMap((from, i) => {
    const around = [...mesh.neighbors(i)];
    return around.flatMap((j): [Stop, Stop][] => {
      const [middle, miles] = [mix(from.at, stops[j].at, 0.5), distance(from.at, stops[j].at)];
      const room = miles * (from.town?.kind === 'city' ? 0.3 : 0.5);
      const direct = around.every((k) => k === j || distance(stops[k].at, middle) > room);
      return j > i && from.town && direct ? [[from, stops[j]]] : [];
    });
  });
  const order = ([from, to]: Stop[]): number => distance(from.at, to.at) * (from.town?.kind === 'city' ? 0.3 : 1);
  return pairs.sort((p, q) => order(p) - order(q));
}

function tryHighway(land: Land, from: Stop, to: Stop, bridges: Point[]): boolean {
  const { random, map } = land;
  const gateToward = (stop: Stop, other: Stop): Gate | undefined =>
    best(stop.gates, (gate) => {
      const facing = Math.cos(gate.heading - headingOf(gate.at, other.at));
      return facing - 0.02 * gate.blocksFromSquare - (gate.through ? 0 : 0.45) + random.between(0, 0.3);
    });
  const [start, end] = [gateToward(from, to), gateToward(to, from)];
  if (!start || (to.town && !end)) return false;
  const path = clearRoute(land, curve(land, start, end ?? { at: to.at, heading: headingOf(to.at, from.at) }), bridges);
  if (!path) return false;
  const name = (to.town ?? from.town)?.name;
  const street = newStreet('highway', 'major', `${name} ${random.pick(['Pike', 'Pike', 'Rd', 'Hwy'])}`);
  const line = pave(map, street, path, 100 * random.integer(10, 24));
  if (pathMiles(line) > 3) street.alias = [`Route ${random.integer(100, 999)}`];
  for (const [stop, gate] of [[from, start] as const, [to, end] as const]) {
    if (!gate) continue;
    gate.street.class = gate.through ? 'major' : 'minor';
    stop.gates = stop.gates.filter((other) => distance(other.at, gate.at) > 0.2);
  }
  return true;
}

/** Leaves each gate along its street, then swings toward the other. */
function curve({ random }: Land, start: Pose, end: Pose): Point[] {
  const miles = distance(start.at, end.at);
  const pull = Math.min(miles / 3, random.between(0.5, 1.4));
  const handles = [start.at, ahead(start.at, start.heading, pull), ahead(end.at, end.heading, pull), end.at];
  const steps = Math.max(4, Math.ceil(miles / STEP_MILES));
  const bezier = (points: Point[], share: number): Point =>
    points.length === 1
      ? points[0]
      : bezier(
          points.slice(1).map((point, i) => mix(points[i], point, share)),
          share,
        );
  const sway = random.wave(4.5 / STEP_MILES);
  const path = times(steps + 1, (step) => bezier(handles, step / steps));
  return beside(path, (step) => Math.min(0.26, miles / 20) * Math.sin((Math.PI * step) / steps) ** 2 * sway(step));
}

/** The path as far as the county line, or null if it fouls another road or does not cross water and freeway squarely. */
function clearRoute({ map }: Land, path: Point[], bridges: Point[]): Point[] | null {
  const route = [path[0]];
  const spans: Point[] = [];
  const newBridges: Point[] = [];
  for (const next of path.slice(1)) {
    const at = route[route.length - 1];
    const hit = map.crossings(at, next).at(0);
    const kind = hit?.edge.street.kind;
    if (hit) {
      const squareness = Math.abs(Math.sin(headingOf(at, next) - headingOf(hit.edge.a.at, hit.edge.b.at)));
      if (isRoad(hit.edge) || kind === 'lake' || squareness < (kind === 'border' ? 0.5 : 0.8)) return null;
      if (spans.some((span) => distance(span, hit.at) < 0.8)) return null;
      if (kind === 'river') newBridges.push(hit.at);
      if (kind !== 'border') spans.push(hit.at);
    }
    route.push(hit && kind === 'border' ? hit.at : next);
    if (kind === 'border') break;
  }
  const fouls = (point: Point): boolean => {
    const hit = map.nearest(point, 0.04);
    if (!hit || Math.min(distance(point, route[0]), distance(point, route[route.length - 1])) < 0.1) return false;
    return isRoad(hit.edge) || !spans.some((span) => distance(span, point) < 0.3);
  };
  const crowded = newBridges.some((at) => bridges.some((other) => distance(at, other) < MILES_BETWEEN_BRIDGES));
  if (crowded || newBridges.length > 1 || route.some(fouls)) return null;
  bridges.push(...newBridges);
  return route;
}
