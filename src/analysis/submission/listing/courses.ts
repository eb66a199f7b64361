import { groupBy } from '../../../plan/group';
import { pointAlong } from '../../../geo/line';
import { FEET_PER_MILE, lineMiles, milesPerDegree } from '../../../geo/measure';
import type { Line, LonLat } from '../../../geo/types';
import type { Plan } from '../../../plan/types';

/** One road segment's place in a course. */
export interface Leg {
  road: number;
  /** Its line runs the course's way. */
  forward: boolean;
  startMiles: number;
  miles: number;
}

/** Segments of one street, end to end. A street has several where it branches or is broken. */
export interface Course {
  legs: Leg[];
  line: Line;
  miles: number;
}

const BEARING_MILES = 50 / FEET_PER_MILE;
/** The cosine of a 60° turn. */
const LEAST_STRAIGHTNESS = 0.5;

/** To about 3 ft. */
const spotKey = ([lon, lat]: LonLat): string => `${lon.toFixed(5)} ${lat.toFixed(5)}`;

/** How far along its course a spot on a leg's own line is. */
export const alongCourse = ({ forward, startMiles, miles }: Leg, alongMiles: number): number =>
  startMiles + (forward ? alongMiles : miles - alongMiles);

/** One end of a segment. Entering by it, one drives the line `forward` or not. */
interface Mouth {
  road: number;
  forward: boolean;
  spot: string;
  /** The direction of entering, in radians. */
  bearing: number;
}

function mouthOf(roads: Plan['roads'], road: number, forward: boolean): Mouth {
  const line = forward ? roads[road].line : roads[road].line.toReversed();
  const [[lon, lat], [nextLon, nextLat]] = [line[0], pointAlong(line, BEARING_MILES)];
  const [east, north] = milesPerDegree(lat);
  return {
    road,
    forward,
    spot: spotKey(line[0]),
    bearing: Math.atan2((nextLat - lat) * north, (nextLon - lon) * east),
  };
}

/** Which end leads on into which. At a fork the street goes the straightest way, and the rest are branches. */
function throughWays(mouths: readonly Mouth[]): Map<Mouth, Mouth> {
  const through = new Map<Mouth, Mouth>();
  for (const meeting of groupBy(mouths, ({ spot }) => spot).values()) {
    const pairs = meeting
      .flatMap((a, i) => meeting.slice(i + 1).map((b) => ({ a, b, straightness: -Math.cos(a.bearing - b.bearing) })))
      .filter(({ straightness }) => meeting.length === 2 || straightness >= LEAST_STRAIGHTNESS);
    for (const { a, b } of pairs.sort((x, y) => y.straightness - x.straightness)) {
      if (!through.has(a) && !through.has(b)) through.set(a, b).set(b, a);
    }
  }
  return through;
}

export function coursesOf(roads: Plan['roads'], street: readonly number[]): Course[] {
  const mouthsOf = new Map(street.map((road) => [road, [true, false].map((forward) => mouthOf(roads, road, forward))]));
  const mouths = [...mouthsOf.values()].flat();
  const through = throughWays(mouths);
  const taken = new Set<number>();
  // A loop has no loose end, so it is started last, anywhere.
  return [...mouths.filter((mouth) => !through.has(mouth)), ...mouths].flatMap((start) => {
    const course: Course = { legs: [], line: [], miles: 0 };
    let mouth: Mouth | undefined = start;
    while (mouth && !taken.has(mouth.road)) {
      const { road, forward }: Mouth = mouth;
      const { line } = roads[road];
      const miles = lineMiles(line);
      taken.add(road);
      course.legs.push({ road, forward, startMiles: course.miles, miles });
      course.line = course.line.concat(forward ? line : line.toReversed());
      course.miles += miles;
      const far: Mouth | undefined = mouthsOf.get(road)?.find((other) => other.forward !== forward);
      mouth = far && through.get(far);
    }
    return course.miles > 0 ? course : [];
  });
}
