import { isInside, type Land } from '../ground/land';
import { ahead, distance, headingOf, pathMiles, poseAlong, QUARTER_TURN, type Point, type Pose } from '../ground/plane';
import { isRoad, newStreet } from '../ground/street';
import type { Town } from '../ground/towns';
import { canBranch, pave, walk, type Gait } from './walk';

const JUNCTION_SPACING_MILES = 0.04;

/** Builds subdivisions around the towns, most of them near a city, until about so many segments have been added. */
export function laySuburbs(land: Land, towns: readonly Town[], segments: number): void {
  const { random, map } = land;
  const cities = towns.filter((town) => town.kind === 'city');
  for (let tries = segments * 10; segments > 0 && tries > 0; tries--) {
    const town = random.pick(cities.length > 0 && random.chance(0.6) ? cities : towns);
    const miles = town.radius * (1 + 3 * random.between(0, 1) ** 1.6);
    const point = ahead(town.at, random.between(0, 2 * Math.PI), miles);
    const hit = map.nearest(point, 0.4);
    if (!hit || !isRoad(hit.edge) || hit.edge.street.kind === 'court' || distance(hit.at, point) < 0.13) continue;
    if (!canBranch(map, hit.at, 0.06) || !isInside(land, point)) continue;
    segments -= layDrive(land, { at: hit.at, heading: headingOf(hit.at, point) }, 0);
  }
}

function gaitOf({ creeks }: Land, miles: number, steer: Gait['steer'], joins: boolean): Gait {
  return { step: 0.02, clearance: 0.045, miles, steer, joins, avoids: creeks };
}

/** A street that runs out, turns twice and comes back, with its own side streets. Returns the segments added. */
function layDrive(land: Land, { at, heading }: Pose, depth: number): number {
  const { random, map } = land;
  const size = depth === 0 ? random.between(1.8, 3.2) : 1.2;
  const [out, across] = [size * random.between(0.06, 0.13), size * random.between(0.13, 0.24)];
  const [hand, corner, sway] = [random.sign(), size * random.between(0.06, 0.1), random.wave(0.9)];
  const turned = (miles: number): number => Math.max(0, Math.min(1, miles / corner));
  const steer = (miles: number): number =>
    heading +
    hand * QUARTER_TURN * (turned(miles - out) + turned(miles - out - across)) +
    Math.min(0.35, miles * 3) * sway(miles);
  const { path, met } = walk(map, at, gaitOf(land, 2 * out + across + corner + 0.15, steer, true));
  if (met === 'border' || (depth === 0 ? pathMiles(path) < (met ? 0.3 : 0.5) : !met || pathMiles(path) < 0.09))
    return 0;
  const line = pave(map, newStreet('drive'), path, 100 * random.integer(0, 6) + 1);
  let segments = met ? 3 : 2;
  for (let miles = 0.07; miles < pathMiles(line) - 0.04; miles += random.between(0.06, 0.1)) {
    const pose = poseAlong(line, miles);
    for (const side of random.shuffled([1, -1])) {
      if (random.chance(0.3) || !canBranch(map, pose.at, JUNCTION_SPACING_MILES)) continue;
      const shared = map.junctionNear(pose.at, JUNCTION_SPACING_MILES) ? 1 : 0;
      const branch = { at: pose.at, heading: pose.heading + side * QUARTER_TURN };
      const loop = depth < 2 && random.chance(depth === 0 ? 0.8 : 0.25) ? layDrive(land, branch, depth + 1) : 0;
      const added = loop || layCourt(land, branch);
      if (added > 0) segments += added - shared;
    }
  }
  return segments;
}

function layCourt(land: Land, { at, heading }: Pose): number {
  const curl = land.random.between(-4, 4);
  const steer = (miles: number): number => heading + curl * miles;
  const path: Point[] = walk(land.map, at, gaitOf(land, land.random.between(0.05, 0.15), steer, false)).path;
  if (path.length < 2) return 0;
  pave(land.map, newStreet('court'), path, 1);
  return 2;
}
