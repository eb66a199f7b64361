import { signedRingArea } from '../../../src/geo/ring';
import { newRow } from '../../../src/plan/schema';
import type { Water } from '../../../src/plan/types';
import type { PlaceNames } from '../place-names';
import { isInside, type Land } from './land';
import { ahead, beside, distance, headingAt, lonLatOf, QUARTER_TURN, thinned, type Point, type Pose } from './plane';
import { newStreet } from './street';

const STEP_MILES = 0.06;
const LAKE_STEPS = 36;

/** Draws the rivers, runs creeks back from their banks around the cities, and dams some of those into lakes. */
export function addWater(land: Land, cities: readonly Point[], lakes: number, names: PlaceNames): Water[] {
  const { random } = land;
  const water: Water[] = [];
  const addCreek = (mouth: Pose, miles: number, type: string): Point[] => {
    const path = creekCourse(land, mouth, miles, cities);
    if (path.length < 25) return [];
    land.creeks.lay(newStreet('creek'), path);
    water.push(newRow('water', { name: names.stream(type), line: thinned(path, 0.004).map(lonLatOf) }));
    return path;
  };
  const creeks = land.rivers.flatMap((river) => {
    const width = random.wave(40);
    water.push(pool(names.stream('River'), river, (i) => 0.095 + 0.035 * width(i)));
    const mouths = river.flatMap((at, i) =>
      i % 22 === 11 ? { at, heading: headingAt(river, i) + (i % 44 === 11 ? 1 : -1) * (QUARTER_TURN + 0.25) } : [],
    );
    return mouths.map((mouth) => addCreek(mouth, random.between(9, 17), 'Creek'));
  });
  for (const creek of random.shuffled(creeks)) {
    const lake = lakes > 0 && dam(land, creek, names);
    if (lake) water.push(lake);
    if (lake) lakes--;
    for (let i = 30; i < creek.length - 20; i += random.integer(30, 60)) {
      const heading = headingAt(creek, i) + random.sign() * 0.9;
      addCreek({ at: creek[i], heading }, random.between(2, 4.5), 'Run');
    }
  }
  return water;
}

function creekCourse(land: Land, mouth: Pose, miles: number, cities: readonly Point[]): Point[] {
  const [valley, meander] = [land.random.wave(7), land.random.wave(0.9)];
  const path = [mouth.at];
  for (let along = 0; along < miles; along += STEP_MILES) {
    const swing = Math.min(1, along) * (0.6 * valley(along) + 1.05 * meander(along));
    const next = ahead(path[path.length - 1], mouth.heading + swing, STEP_MILES);
    const meets = land.creeks.nearest(next, 0.25) ?? land.map.nearestOf(next, 0.2, (e) => e.street.kind === 'river');
    if (!isInside(land, next) || (along > 0.6 && meets) || cities.some((city) => distance(city, next) < 1.7)) break;
    path.push(next);
  }
  return path;
}

function dam({ random, map }: Land, creek: Point[], names: PlaceNames): Water | null {
  const stretch = creek.slice(70, 70 + LAKE_STEPS);
  if (stretch.length < LAKE_STEPS || stretch.some((point) => map.nearest(point, 1))) return null;
  const [foot, head] = [stretch[0], stretch[LAKE_STEPS - 1]];
  const heading = headingAt([foot, head], 0);
  const axis = stretch.map((_, i) => ahead(foot, heading, (distance(foot, head) * i) / (LAKE_STEPS - 1)));
  map.lay(newStreet('lake'), [foot, head]);
  const coves = random.wave(14);
  return pool(names.stream('Lake'), axis, (i, side) => {
    const share = i / (LAKE_STEPS - 1);
    return 0.01 + Math.sin(Math.PI * Math.sqrt(share)) ** 0.6 * (0.25 + 0.1 * coves(i + side * 50));
  });
}

function pool(name: string, middle: Point[], halfWidth: (index: number, side: number) => number): Water {
  const bank = (side: number): Point[] => beside(middle, (i) => side * halfWidth(i, side));
  const ring = [...bank(1), ...bank(-1).reverse(), bank(1)[0]].map(lonLatOf);
  return newRow('water', { name, area: [[signedRingArea(ring) > 0 ? ring : ring.reverse()]] });
}
