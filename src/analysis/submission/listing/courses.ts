import { groupBy } from '../../../address/group';
import { lineMiles } from '../../../geo/measure';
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

/** Segments of one street, end to end. A street has several where it forks or is broken. */
export interface Course {
  legs: Leg[];
  line: Line;
  miles: number;
}

/** To about 3 ft. */
const spotKey = ([lon, lat]: LonLat): string => `${lon.toFixed(5)} ${lat.toFixed(5)}`;

/** How far along its course a spot on a leg's own line is. */
export const alongCourse = ({ forward, startMiles, miles }: Leg, alongMiles: number): number =>
  startMiles + (forward ? alongMiles : miles - alongMiles);

export function coursesOf(roads: Plan['roads'], street: readonly number[]): Course[] {
  const ends = street.flatMap((road) => {
    const { line } = roads[road];
    const [first, last] = [line[0], line[line.length - 1]].map(spotKey);
    return [
      { road, forward: true, spot: first, farSpot: last },
      { road, forward: false, spot: last, farSpot: first },
    ];
  });
  const meeting = groupBy(ends, ({ spot }) => spot);
  const runsThrough = (spot: string): boolean => meeting.get(spot)?.length === 2;
  const taken = new Set<number>();
  // A loop has no loose end, so it is started last, anywhere.
  return [...ends.filter(({ spot }) => !runsThrough(spot)), ...ends].flatMap((start) => {
    const course: Course = { legs: [], line: [], miles: 0 };
    let end: typeof start | undefined = taken.has(start.road) ? undefined : start;
    while (end) {
      const { road, forward, farSpot }: typeof start = end;
      const { line } = roads[road];
      const miles = lineMiles(line);
      taken.add(road);
      course.legs.push({ road, forward, startMiles: course.miles, miles });
      course.line = course.line.concat(forward ? line : line.toReversed());
      course.miles += miles;
      end = runsThrough(farSpot) ? meeting.get(farSpot)?.find((next) => !taken.has(next.road)) : undefined;
    }
    return course.miles > 0 ? course : [];
  });
}
