import { newRow } from '../../../src/plan/schema';
import type { Hydrant } from '../../../src/plan/types';
import type { Land } from '../ground/land';
import { ahead, distance, lonLatOf, pathMiles, poseAlong, QUARTER_TURN, type Point, type Pose } from '../ground/plane';
import type { Town } from '../ground/towns';
import type { Random } from '../random';
import type { Segment } from '../roads/segments';

const SPACING_MILES = 0.17;
const CURB_MILES = 0.005;
/** How far the mains run beyond a town's grid. */
const MAINS_MILES = { city: 1.6, borough: 0.6, village: 0 };
const SUCTION_APART_MILES = 2;

function atCurb({ at, heading }: Pose): { lon: number; lat: number } {
  const [lon, lat] = lonLatOf(ahead(at, heading + QUARTER_TURN, CURB_MILES));
  return { lon, lat };
}

/** Cities, boroughs and housing estates have mains. The country has a dry hydrant here and there, where a road meets a creek. */
export function placeHydrants(
  random: Random,
  land: Land,
  towns: readonly Town[],
  segments: readonly Segment[],
): Hydrant[] {
  const hasMains = (point: Point, beyond = 0): boolean =>
    towns.some(({ at, radius, kind }) => distance(at, point) < radius + MAINS_MILES[kind] + beyond);
  const hydrants: Hydrant[] = [];
  const suction: Pose[] = [];
  for (const { path, street } of segments) {
    const miles = pathMiles(path);
    // A short block shares the hydrants of its neighbours.
    const count = Math.floor(miles / SPACING_MILES + random.between(0, 1));
    for (let i = 0; i < count; i++) {
      const pose = poseAlong(path, (miles * (i + 0.5)) / count);
      if (street.kind === 'drive' || street.kind === 'court' || hasMains(pose.at)) {
        const status = random.chance(0.01) ? 'out-of-service' : 'in-service';
        const flow = 50 * random.integer(10, 32);
        hydrants.push(newRow('hydrants', { hydrant: String(hydrants.length + 1), flow, status, ...atCurb(pose) }));
      } else if (
        land.creeks.nearest(pose.at, 0.08) &&
        !hasMains(pose.at, 1) &&
        suction.every(({ at }) => distance(at, pose.at) > SUCTION_APART_MILES)
      )
        suction.push(pose);
    }
  }
  const drafting = suction.map((pose, i) =>
    newRow('hydrants', { hydrant: `S${i + 1}`, kind: 'suction', flow: 250 * random.integer(3, 5), ...atCurb(pose) }),
  );
  return [...hydrants, ...drafting];
}
