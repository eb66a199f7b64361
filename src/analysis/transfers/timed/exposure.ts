import { perObject } from '../../../cache/remember';
import { postsHeld, postsTaken, type CrewMove, type Posted } from '../search/problem';
import type { Timed } from './clock';

/** The minutes for which one group has no cover: while the incidents last, and after them. */
export interface Wait {
  group: number;
  during: number;
  after: number;
}

/** The groups that wait even with no new move. */
const waitingAnyway = perObject(({ cover, crewsAt, homes }: Timed): number[] =>
  [...cover.groups.keys()].filter((group) => {
    const { posts, weight } = cover.groups[group];
    const isOpenAfter = posts.every((post) => homes[post].movable.length === 0 && homes[post].others > 0);
    return weight > 0 && (isOpenAfter || posts.every((post) => crewsAt[post].length === 0));
  }),
);

/** A moving unit covers nothing until it arrives, and its own area is open until it has driven home again. */
export function waitsOf(problem: Timed, steps: readonly CrewMove[]): Wait[] {
  const { cover, minutes, crewsAt, homes } = problem;
  const [arrivals, backOf, groups] = [
    new Map<number, number>(),
    new Map<Posted, number>(),
    new Set(waitingAnyway(problem)),
  ];
  for (const step of steps) {
    backOf.set(step.mover.crew, problem.back(step));
    for (const post of postsTaken(cover, step))
      arrivals.set(post, Math.min(problem.out(step), arrivals.get(post) ?? Infinity));
    for (const post of postsHeld(cover, step.mover.crew)) for (const group of cover.groupsAt[post]) groups.add(group);
  }
  const waits: Wait[] = [];
  for (const group of groups) {
    let [during, after] = [minutes, Infinity];
    for (const post of cover.groups[group].posts) {
      during = crewsAt[post].some((crew) => !backOf.has(crew)) ? 0 : Math.min(during, arrivals.get(post) ?? Infinity);
      after = Math.min(after, homes[post].others);
      for (const crew of homes[post].movable) after = Math.min(after, backOf.get(crew) ?? 0);
    }
    if (during + after > 0 && cover.groups[group].weight > 0) waits.push({ group, during, after });
  }
  return waits;
}

/** The demand-minutes in the gap. */
export const exposureOf = (problem: Timed, steps: readonly CrewMove[]): number =>
  waitsOf(problem, steps).reduce(
    (sum, { group, during, after }) => sum + problem.cover.groups[group].weight * (during + after),
    0,
  );
