import { numbersOf } from '../../../address/guide/stretches';
import type { PrefixedNumber } from '../../../address/number-prefixes';
import { judgePosition, rangeShare, sharedRange, singleNumber } from '../../../address/ranges';
import type { BoxRun } from '../../../county/guide/box-runs';
import type { Foot, Side } from '../../../geo/line';
import { FEET_PER_MILE } from '../../../geo/measure';
import type { LonLat } from '../../../geo/types';
import { prefixKey } from '../../../plan/house-numbers';
import type { Plan } from '../../../plan/types';
import { alongCourse, type Leg } from './courses';
import { boxedAlike, NO_NUMBERS, numbersIn, spanning } from './numbers';
import type { Boxed, Numbers } from './types';

/** Part of one side of a course that is, and was, in the same boxes throughout. */
export interface Frontage extends Boxed, Numbers {
  community: string;
  startMiles: number;
  endMiles: number;
  /** The house numbers at its start and its end. */
  first: number | null;
  last: number | null;
}

/** The boxes of two plans, laid over the later one's roads. */
export interface Survey {
  roads: Plan['roads'];
  runs: BoxRun[][];
  runsBefore: BoxRun[][];
  boxedAt(position: LonLat): Boxed;
}

/** An address point beside a road. */
export interface House extends Foot, PrefixedNumber {
  road: number;
}

const SAMPLE_MILES = 25 / FEET_PER_MILE;

function byRange({ runs, runsBefore }: Survey, { road, miles }: Leg, side: Side): Frontage[] {
  const [now, before] = [runs, runsBefore].map((all) => all[road].filter((run) => run.side === side));
  return now.flatMap((run) =>
    before.flatMap((old): Frontage | [] => {
      const shared = sharedRange(numbersOf(run), numbersOf(old));
      if (!shared) return [];
      const { range } = run;
      // Each number takes the road up to halfway to the next, and the outermost take it to its ends.
      const half = shared.parity === 'B' ? 0.5 : 1;
      const [lowest, highest] = [now[0].low, now[now.length - 1].high];
      const falls = range.from > range.to;
      const low = shared.from === lowest ? Number(falls) : rangeShare(range, shared.from - half);
      const high = shared.to === highest ? Number(!falls) : rangeShare(range, shared.to + half);
      return {
        ...numbersIn(shared),
        boxes: run.boxes,
        was: old.boxes,
        community: range.community,
        startMiles: Math.min(low, high) * miles,
        endMiles: Math.max(low, high) * miles,
        first: falls ? shared.to : shared.from,
        last: falls ? shared.from : shared.to,
      };
    }),
  );
}

/** For a side with no range, whose numbers, if any, are those of the address points beside it. */
function bySampling(survey: Survey, { road, miles }: Leg, side: Side, houses: readonly House[]): Frontage[] {
  const row = survey.roads[road];
  const count = Math.ceil(miles / SAMPLE_MILES);
  const parts: (Boxed & Pick<Frontage, 'startMiles' | 'endMiles'>)[] = [];
  for (let sample = 0; sample < count; sample++) {
    const boxed = survey.boxedAt(judgePosition(row, side, (sample + 0.5) / count));
    const [previous, endMiles] = [parts.at(-1), sample + 1 === count ? miles : (miles * (sample + 1)) / count];
    if (previous && boxedAlike(previous, boxed)) previous.endMiles = endMiles;
    else parts.push({ ...boxed, startMiles: previous?.endMiles ?? 0, endMiles });
  }
  const beside = houses
    .filter((house) => house.road === road && house.side === side)
    .sort((a, b) => a.alongMiles - b.alongMiles);
  return parts.map((part) => {
    const along = beside.filter(
      ({ alongMiles }) => part === (parts.find(({ endMiles }) => alongMiles < endMiles) ?? parts.at(-1)),
    );
    // No one range holds numbers of two prefixes, so the listing then names each house.
    const own = new Set(along.map(({ prefix }) => prefixKey(prefix))).size > 1 ? [] : along;
    const numbers = own.map((house) => numbersIn(singleNumber(house)));
    const ends = { first: own.at(0)?.number ?? null, last: own.at(-1)?.number ?? null };
    return { ...part, ...numbers.reduce(spanning, NO_NUMBERS), ...ends, community: row[`${side}_community`] };
  });
}

/** One side of a leg, in order. The side and the miles are the course's, whichever way the segment was drawn. */
export function frontagesOf(survey: Survey, leg: Leg, side: Side, houses: readonly House[]): Frontage[] {
  const ownSide = leg.forward === (side === 'left') ? 'left' : 'right';
  const ranged = byRange(survey, leg, ownSide);
  return (ranged.length > 0 ? ranged : bySampling(survey, leg, ownSide, houses))
    .map((part): Frontage => {
      const [start, end] = [part.startMiles, part.endMiles].map((miles) => alongCourse(leg, miles));
      return leg.forward
        ? { ...part, startMiles: start, endMiles: end }
        : { ...part, startMiles: end, endMiles: start, first: part.last, last: part.first };
    })
    .sort((a, b) => a.startMiles - b.startMiles);
}
