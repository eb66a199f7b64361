import { communityKey } from '../../../address/names';
import { BORDER_SLACK_MILES } from '../../../county/guide/box-runs';
import { sliceLine, type Side } from '../../../geo/line';
import { lineMiles, milesBetween, milesPerDegree } from '../../../geo/measure';
import { signedRingArea } from '../../../geo/ring';
import type { Line } from '../../../geo/types';
import { writtenNumber } from '../../../plan/house-numbers';
import type { Plan } from '../../../plan/types';
import type { Course } from './courses';
import type { Frontage } from './frontages';
import { Landmarks, type End } from './landmarks';
import { boxedAlike, countAlike, liesBetween, prefixOf, sameBoxes, spanning } from './numbers';
import type { StretchEntry } from './types';

const sameCommunity = (a: Frontage, b: Frontage): boolean =>
  !a.community || !b.community || communityKey(a.community) === communityKey(b.community);

/** Two parts make one line of the listing only if its range then claims no number that is in another box. */
function canJoin(a: Frontage, b: Frontage, wholeStreet: readonly Frontage[]): boolean {
  const isInTheWay = (other: Frontage): boolean =>
    liesBetween(a, b, other) && sameCommunity(a, other) && !boxedAlike(a, other);
  return boxedAlike(a, b) && sameCommunity(a, b) && countAlike(a, b) && !wholeStreet.some(isInTheWay);
}

const joined = (a: Frontage, b: Frontage): Frontage => ({
  ...a,
  ...spanning(a, b),
  community: a.community || b.community,
  endMiles: b.endMiles,
  first: a.first ?? b.first,
  last: b.last ?? a.last,
});

function joinAlong(side: readonly Frontage[], wholeStreet: readonly Frontage[]): Frontage[] {
  const parts: Frontage[] = [];
  for (const next of side) {
    const last = parts.at(-1);
    if (last && canJoin(last, next, wholeStreet)) parts[parts.length - 1] = joined(last, next);
    else parts.push(next);
  }
  return parts;
}

const trendOf = ({ first, last }: Frontage): number => (last ?? 0) - (first ?? 0);

/** The two sides of one stretch, with the outermost of their numbers at each end. */
function bothSides(a: Frontage, b: Frontage): Frontage {
  const [atStart, atEnd] = trendOf(a) + trendOf(b) < 0 ? [Math.max, Math.min] : [Math.min, Math.max];
  const outer = (pick: typeof Math.min, x: number | null, y: number | null): number | null =>
    x === null || y === null ? (x ?? y) : pick(x, y);
  return { ...joined(a, b), first: outer(atStart, a.first, b.first), last: outer(atEnd, a.last, b.last) };
}

function sideWord(line: Line, side: Side): string {
  const [start, end] = [line[0], line[line.length - 1]];
  if (milesBetween(start, end) < lineMiles(line) / 2) {
    return signedRingArea([...line, start]) > 0 === (side === 'left') ? 'Inner' : 'Outer';
  }
  const [across, up] = milesPerDegree(start[1]);
  const turn = side === 'left' ? 1 : -1;
  const [east, north] = [(start[1] - end[1]) * up * turn, (end[0] - start[0]) * across * turn];
  return Math.abs(east) > Math.abs(north) ? (east > 0 ? 'East' : 'West') : north > 0 ? 'North' : 'South';
}

/** The lines of the listing for one course, given each of its sides in order. */
export function stretchesOf(
  plan: Plan,
  course: Course,
  sides: Record<Side, Frontage[]>,
  wholeStreet: readonly Frontage[],
): StretchEntry[] {
  const landmarks = new Landmarks(plan, course);
  const [left, right] = [joinAlong(sides.left, wholeStreet), joinAlong(sides.right, wholeStreet)];

  function entry(part: Frontage, side: Side | 'both', behind?: Frontage, ahead?: Frontage): StretchEntry {
    const { boxes, was, odd, even, community, startMiles, endMiles } = part;
    const endAt = (miles: number, outward: number, number: number | null, next?: Frontage): End & { cut: boolean } => {
      const nextCommunity = next && !sameCommunity(part, next) ? next.community : '';
      const written = number === null ? null : writtenNumber(prefixOf(part), number);
      return {
        miles,
        outward,
        number: written,
        nextCommunity,
        cut: next !== undefined && !sameBoxes(boxes, next.boxes),
      };
    };
    const ends = [endAt(startMiles, -1, part.first, behind), endAt(endMiles, 1, part.last, ahead)];
    const heading = trendOf(part) < 0 ? -1 : 1;
    const inOrder = <Item>(items: Item[]): Item[] => (heading < 0 ? items.toReversed() : items);
    const [from, to] = landmarks.describe(inOrder(ends), heading);
    const line = sliceLine(course.line, startMiles, endMiles);
    return {
      ...{ kind: 'stretch', street: plan.roads[course.legs[0].road].name, community, boxes, was, odd, even },
      ...{ side: side === 'both' ? 'Both' : sideWord(line, side), from, to, line },
      crosses: inOrder(landmarks.between(startMiles, endMiles)),
      isLink: !odd && !even && (from === to || ends.some((end) => !end.cut && !landmarks.at(end))),
      lacksLandmark: ends.some((end) => end.cut && end.number === null && !landmarks.at(end)),
    };
  }

  const isOpposite = (a: Frontage, b: Frontage): boolean =>
    (['startMiles', 'endMiles'] as const).every(
      (end) => Math.abs(a[end] - b[end]) <= BORDER_SLACK_MILES && landmarks.corner(a[end]) === landmarks.corner(b[end]),
    );
  const alone = new Set(right);
  const fromLeft = left.map((part, i) => {
    const facing = [...alone].find((other) => isOpposite(part, other) && canJoin(part, other, wholeStreet));
    if (facing) alone.delete(facing);
    return entry(facing ? bothSides(part, facing) : part, facing ? 'both' : 'left', left[i - 1], left[i + 1]);
  });
  const fromRight = right.flatMap((part, i) =>
    alone.has(part) ? entry(part, 'right', right[i - 1], right[i + 1]) : [],
  );
  return [...fromLeft, ...fromRight];
}
