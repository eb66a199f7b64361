import { streetKey } from '../../../address/names';
import { crossStreets } from '../../../address/network/cross-streets';
import { junctionsOf } from '../../../address/network/junctions';
import { perObject } from '../../../cache/remember';
import { addressIndexOf } from '../../../county/address-index';
import { nearestOnLine, pointAlong } from '../../../geo/line';
import { LineIndex, lineIndexOf } from '../../../geo/line-index';
import { FEET_PER_MILE } from '../../../geo/measure';
import type { LonLat } from '../../../geo/types';
import { groupBy, least } from '../../../plan/group';
import { isBuilt, isStreet } from '../../../plan/road-status';
import type { Plan } from '../../../plan/types';
import { formatCount } from '../../../plan/words';
import { alongCourse, type Course } from './courses';

/** Less than a corner lot, so a border that takes one house is never said to be at the corner. */
const CORNER_MILES = 45 / FEET_PER_MILE;
const STREAM_MILES = 100 / FEET_PER_MILE;

/** One end of a stretch. */
export interface End {
  miles: number;
  /** 1 when the stretch lies back toward the course's start, else -1. */
  outward: number;
  /** The house number there, as it is written. */
  number: string | null;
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

const lessDirection = (name: string): string => name.replace(/^[NSEW] (?=\S+ )/, '');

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
          const { name } = plan.roads[other];
          if (own.has(other) || !isStreet(plan.roads[other])) return [];
          return { miles: alongCourse(leg, alongMiles), name: [key, ''].includes(streetKey(name)) ? '' : name };
        }),
      )
      .sort((a, b) => a.miles - b.miles);
  }

  /** The cross streets at a spot, or ''. W Main St is the end of E Main St only where nothing crosses them. */
  corner(miles: number): string {
    const names = this.#names(miles - CORNER_MILES, miles + CORNER_MILES).sort();
    const own = lessDirection(this.#plan.roads[this.#course.legs[0].road].name);
    const crossing = names.filter((name) => lessDirection(name) !== own);
    return [...groupBy(crossing.length > 0 ? crossing : names, lessDirection)]
      .map(([rest, halves]) =>
        halves.length > 1 && !halves.includes(rest)
          ? `${halves.map((name) => name[0]).join('/')} ${rest}`
          : halves.join(' / '),
      )
      .join(' / ');
  }

  /** The cross streets between two spots, and at neither. */
  between(startMiles: number, endMiles: number): string[] {
    return this.#names(startMiles + CORNER_MILES, endMiles - CORNER_MILES);
  }

  /** A street, a stream, a bridge, a municipal line or the street's own end. Blank when the spot is at none. */
  at({ miles, nextCommunity }: End): string {
    const { line, miles: length } = this.#course;
    const isDeadEnd =
      Math.min(miles, length - miles) <= CORNER_MILES &&
      !this.#met.some((met) => Math.abs(met.miles - miles) <= CORNER_MILES);
    return (
      this.corner(miles) ||
      (isDeadEnd ? 'End of street' : '') ||
      namedWater(this.#plan.water)(pointAlong(line, miles)) ||
      this.#bridge(miles) ||
      (nextCommunity && `${nextCommunity} line`)
    );
  }

  /** A stretch's two ends in words. `heading` is 1 when it is read the course's way, else -1. */
  describe(ends: readonly End[], heading: number): string[] {
    const [first, second] = ends.map((end) => this.at(end));
    // Both ends of a corner lot are near one corner, but only the nearer is at it.
    const isCornerLot = first === second && Math.abs(ends[0].miles - ends[1].miles) <= 2 * CORNER_MILES;
    const offCorner = (end: End): number => Math.min(...this.#met.map(({ miles }) => Math.abs(miles - end.miles)));
    const farther = ends[Number(offCorner(ends[1]) >= offCorner(ends[0]))];
    return ends.map((end, i) => {
      const landmark = isCornerLot && end === farther && end.number !== null ? '' : [first, second][i];
      return landmark || this.#byNumber(end, heading);
    });
  }

  #byNumber(end: End, heading: number): string {
    const { miles, outward, number } = end;
    const streets = this.#met.filter(({ name }) => name);
    const beyond = streets.filter((met) => (met.miles - miles) * outward > 0);
    const nearest = least(beyond.length > 0 ? beyond : streets, (met) => Math.abs(met.miles - miles));
    if (!nearest) return this.#onBranch(end);
    const where = `${(nearest.miles - miles) * heading > 0 ? 'before' : 'after'} ${nearest.name}`;
    return number === null ? `${distanceWords(Math.abs(nearest.miles - miles))} ${where}` : `No. ${number}, ${where}`;
  }

  /** For a course that meets no other street. The street that it branches from may. */
  #onBranch({ miles, number }: End): string {
    const { line, legs } = this.#course;
    const position = pointAlong(line, miles);
    const { road } = legs.findLast((leg) => leg.startMiles <= miles) ?? legs[0];
    const [near] = crossStreets(addressIndexOf(this.#plan), road, position);
    const spot = number === null ? `${position[1].toFixed(5)}, ${position[0].toFixed(5)}` : `No. ${number}`;
    return near ? `${spot}, toward ${near}` : spot;
  }

  /** A street that passes over or under the course here. */
  #bridge(miles: number): string {
    const { roads } = this.#plan;
    const { line, legs } = this.#course;
    const isOther = (road: number): boolean =>
      isBuilt(roads[road]) && !['', streetKey(roads[legs[0].road].name)].includes(streetKey(roads[road].name));
    const crossing = lineIndexOf(roads)
      .within(pointAlong(line, miles), CORNER_MILES, isOther)
      .find(({ index }) => {
        const [behind, ahead] = [-2, 2].map((way) =>
          nearestOnLine(roads[index].line, pointAlong(line, miles + way * CORNER_MILES)),
        );
        return behind.side !== ahead.side;
      });
    return crossing ? `${roads[crossing.index].name} crossing` : '';
  }

  #names(startMiles: number, endMiles: number): string[] {
    const within = this.#met.filter(({ miles, name }) => name && miles >= startMiles && miles <= endMiles);
    return [...new Map(within.map(({ name }) => [streetKey(name), name])).values()];
  }
}
