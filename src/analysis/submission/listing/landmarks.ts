import { least } from '../../../address/group';
import { streetKey } from '../../../address/names';
import { junctionsOf } from '../../../address/network/junctions';
import { perObject } from '../../../address/remember';
import { pointAlong } from '../../../geo/line';
import { LineIndex } from '../../../geo/line-index';
import { FEET_PER_MILE } from '../../../geo/measure';
import type { LonLat } from '../../../geo/types';
import type { Plan } from '../../../plan/types';
import { formatCount } from '../../../plan/words';
import { addressIndexOf } from '../../county/address-index';
import { alongCourse, type Course } from './courses';

/** Less than a corner lot, so a border that takes one house is never said to be at the corner. */
const CORNER_MILES = 45 / FEET_PER_MILE;
const STREAM_MILES = 100 / FEET_PER_MILE;

/** One end of a stretch. */
export interface End {
  miles: number;
  /** 1 when the stretch lies back toward the course's start, else -1. */
  outward: number;
  /** The house number there. */
  number: number | null;
  /** The community that begins past it, if that is another. */
  nextCommunity: string;
}

const namedWater = perObject((water: Plan['water']) => {
  const banks = water.flatMap(({ name, line, area }) =>
    name ? (line ? [line] : (area ?? []).flat()).map((bank) => ({ name, bank })) : [],
  );
  const index = new LineIndex(banks.map(({ bank }) => bank));
  return (position: LonLat): string => banks[index.within(position, STREAM_MILES)[0]?.index]?.name ?? '';
});

function distanceWords(miles: number): string {
  return miles < 0.2 ? `${formatCount(Math.round((miles * FEET_PER_MILE) / 10) * 10)} ft` : `${miles.toFixed(2)} mi`;
}

/** What there is to name along one course. */
export class Landmarks {
  readonly #plan: Plan;
  readonly #course: Course;
  /** Every road that it meets but its own segments. `name` is blank for one that is no cross street. */
  readonly #met: { miles: number; name: string }[];

  constructor(plan: Plan, course: Course) {
    const own = new Set(course.legs.map(({ road }) => road));
    const key = streetKey(plan.roads[course.legs[0].road].name);
    this.#plan = plan;
    this.#course = course;
    this.#met = course.legs
      .flatMap((leg) =>
        junctionsOf(addressIndexOf(plan), leg.road).flatMap(({ other, alongMiles }) => {
          const { name, class: roadClass } = plan.roads[other];
          if (own.has(other) || roadClass === 'path') return [];
          return { miles: alongCourse(leg, alongMiles), name: [key, ''].includes(streetKey(name)) ? '' : name };
        }),
      )
      .sort((a, b) => a.miles - b.miles);
  }

  /** The cross streets at a spot, or ''. */
  corner(miles: number): string {
    return this.#names(miles - CORNER_MILES, miles + CORNER_MILES)
      .sort()
      .join(' / ');
  }

  /** The cross streets between two spots, and at neither. */
  between(startMiles: number, endMiles: number): string[] {
    return this.#names(startMiles + CORNER_MILES, endMiles - CORNER_MILES);
  }

  /** A street, a stream, a municipal line or the street's own end. Blank when the spot is at none. */
  at({ miles, nextCommunity }: End): string {
    const { line, miles: length } = this.#course;
    const isDeadEnd =
      Math.min(miles, length - miles) <= CORNER_MILES &&
      !this.#met.some((met) => Math.abs(met.miles - miles) <= CORNER_MILES);
    return (
      this.corner(miles) ||
      (isDeadEnd ? 'End of street' : '') ||
      namedWater(this.#plan.water)(pointAlong(line, miles)) ||
      (nextCommunity && `${nextCommunity} line`)
    );
  }

  /** In words. `heading` is 1 when the stretch is read the course's way, else -1. */
  describe(end: End, heading: number): string {
    const landmark = this.at(end);
    if (landmark) return landmark;
    const { miles, outward, number } = end;
    const streets = this.#met.filter(({ name }) => name);
    const beyond = streets.filter((met) => (met.miles - miles) * outward > 0);
    const nearest = least(beyond.length > 0 ? beyond : streets, (met) => Math.abs(met.miles - miles));
    if (!nearest) {
      if (number !== null) return `No. ${number}`;
      const [lon, lat] = pointAlong(this.#course.line, miles);
      return `${lat.toFixed(5)}, ${lon.toFixed(5)}`;
    }
    const where = `${(nearest.miles - miles) * heading > 0 ? 'before' : 'after'} ${nearest.name}`;
    return number === null ? `${distanceWords(Math.abs(nearest.miles - miles))} ${where}` : `No. ${number}, ${where}`;
  }

  #names(startMiles: number, endMiles: number): string[] {
    const within = this.#met.filter(({ miles, name }) => name && miles >= startMiles && miles <= endMiles);
    return [...new Map(within.map(({ name }) => [streetKey(name), name])).values()];
  }
}
