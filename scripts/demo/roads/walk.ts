import { ahead, distance, footOn, headingOf, mix, pathMiles, thinned, turnBetween, type Point } from '../ground/plane';
import { isRoad, otherEnd, type Street } from '../ground/street';
import type { Hit, StreetMap } from '../ground/street-map';

export interface Gait {
  step: number;
  /** How near another line it comes before it joins that line or stops. It is longer than a step. */
  clearance: number;
  miles: number;
  /** The heading after so many miles. */
  steer: (miles: number, at: Point) => number;
  joins: boolean;
  /** Further lines to stop short of. */
  avoids?: StreetMap;
}

export interface Walk {
  path: Point[];
  /** What it ran into and joined. Null for a dead end. */
  met: 'road' | 'border' | null;
}

/** Roads that meet more sharply than this, in radians, would pinch the lots between them. */
const SHARPEST_CORNER = 0.8;
const GRAZE_MILES = 0.007;

/** Plots a road from a point until it meets another line or has gone far enough. It crosses nothing. */
export function walk(map: StreetMap, start: Point, gait: Gait): Walk {
  const path = [start];
  for (let miles = 0; miles < gait.miles;) {
    const at = path[path.length - 1];
    const heading = gait.steer(miles, at);
    // The first stride has to clear the road that it leaves.
    const stride = miles === 0 ? gait.clearance * 1.25 : gait.step;
    const next = ahead(at, heading, stride);
    if (gait.avoids?.nearest(next, stride) || map.crossings(at, next).length > 0) break;
    const hit = map.nearest(next, gait.clearance);
    if (hit) {
      const end = gait.joins && miles > 0 && meet(map, at, heading, hit, gait.clearance);
      if (!end || grazes(map, at, end.at)) break;
      return { path: [...path, end.at], met: isRoad(end.edge) ? 'road' : 'border' };
    }
    path.push(next);
    miles += stride;
  }
  return { path, met: null };
}

/** Where a road can join the line ahead: squarely, and at a nearby junction if that makes a crossroads. */
function meet(map: StreetMap, at: Point, heading: number, near: Hit, clearance: number): Hit | null {
  const turn = turnBetween(heading, headingOf(at, near.at));
  if (Math.abs(turn) > 1.2) return null;
  const aim = Math.abs(turn) < 0.35 ? heading : heading + turn / 2;
  const hit = map.crossings(at, ahead(at, aim, clearance * 2.5)).at(0);
  if (!hit || !(isRoad(hit.edge) || hit.edge.street.kind === 'border')) return null;
  if (map.nearest(hit.at, -0.001)) return null;
  const junction = map.junctionNear(hit.at, clearance * 0.7);
  if (!junction) {
    return Math.abs(Math.sin(aim - headingOf(hit.edge.a.at, hit.edge.b.at))) > Math.sin(SHARPEST_CORNER) ? hit : null;
  }
  const back = headingOf(junction.at, at);
  const pinched = junction.edges.some(
    (edge) => Math.abs(turnBetween(back, headingOf(junction.at, otherEnd(edge, junction).at))) < SHARPEST_CORNER,
  );
  const blocked = junction.edges.length > 3 || map.crossings(at, junction.at).length > 0;
  return pinched || blocked ? null : { edge: hit.edge, at: junction.at };
}

/** Whether the last stretch to a junction passes so near another road's end that the two would seem meant to meet. */
function grazes(map: StreetMap, from: Point, to: Point): boolean {
  const beside = map.junctionNear(mix(from, to, 0.5), distance(from, to) / 2 - GRAZE_MILES);
  return beside !== null && distance(beside.at, footOn(from, to, beside.at)) < GRAZE_MILES;
}

/** Whether a new road can leave from this point of another without crowding a junction. */
export function canBranch(map: StreetMap, at: Point, miles: number): boolean {
  const junction = map.junctionNear(at, miles);
  if (map.nearest(at, -0.001)) return false;
  return !junction || (distance(junction.at, at) < 1e-6 && junction.edges.length === 3);
}

/** Lays a plotted road, numbered from `first`, and returns the line that it took. */
export function pave(map: StreetMap, street: Street, path: readonly Point[], first: number): Point[] {
  const builtUp = street.kind === 'drive' || street.kind === 'court';
  const line = thinned(path, builtUp ? 0.0013 : 0.003);
  const numbering = { from: first, to: first + pathMiles(line) * (builtUp ? 500 : 300) };
  return map.lay(street, line, numbering).map((node) => node.at);
}
