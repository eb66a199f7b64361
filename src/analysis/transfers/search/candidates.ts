import { postOf, type Group } from '../cover-groups';
import { isAllowed, milesOf, postsHeld, type CrewMove, type Mover, type Posted, type Problem } from './problem';
import type { Tally } from './tally';

// Every rule here drops only what some best plan does without, so the answer stays exact.

/** The groups that are in the gap, or that `most` moves could put there. */
export function groupsAtStake({ cover, crews }: Problem, { crewsAt }: Tally, most: number): Group[] {
  const held = new Set(crews.flatMap((crew) => (crew.movers.length > 0 ? [] : postsHeld(cover, crew))));
  const crewsFor = (posts: number[]): number =>
    posts.reduce((sum, post) => sum + (held.has(post) ? Infinity : crewsAt[post]), 0);
  return cover.groups.filter(({ posts, weight }) => weight > 0 && crewsFor(posts) <= most);
}

/** It can go and leave its station with everything that it had, and its agency with enough. */
function isSpare({ cover, allowances }: Problem, { crewsAt }: Tally, crew: Posted): boolean {
  const allowance = allowances.get(crew.home.agency);
  return postsHeld(cover, crew).every((post) => crewsAt[post] > 1) && crew.serves.every((fn) => allowance?.[fn] !== 0);
}

/**
 * Tells a move to a station that has a crew of the very same kind. If that crew stays, the move adds nothing. If it
 * goes, the mover could have gone in its place and saved a move, provided that it may drive wherever any unit may.
 */
function needlessBackfills(
  { cover, crews, longestMiles }: Problem,
  movers: readonly Mover[],
): (step: CrewMove) => boolean {
  const stations = Array.from({ length: cover.stationCount }, (_, station) => station);
  const reaches = ({ miles }: Mover, to: number): boolean => miles[to] < Infinity && miles[to] <= longestMiles;
  const reached = stations.filter((to) => movers.some((mover) => reaches(mover, to)));
  const goesAnywhere = new Set(movers.filter((mover) => reached.every((to) => reaches(mover, to))));
  const kindsAt = stations.map(() => new Set<string>());
  for (const { at, serves } of crews) kindsAt[at.key].add(serves.join());
  return ({ mover, to }) => goesAnywhere.has(mover) && kindsAt[to].has(mover.kind);
}

interface Pruning {
  isUseful(step: CrewMove): boolean;
  lengthOf(step: CrewMove): number;
  mayBeSpare?(crew: Posted): boolean;
}

/**
 * The moves that a best plan of up to `most` may need. A move is dropped when it covers nothing at stake, or when
 * `most` spare units from different stations are nearer and can do its job: the plan's other moves cannot touch them all.
 */
export function nearestSteps(
  problem: Problem,
  tally: Tally,
  most: number,
  { isUseful, lengthOf, mayBeSpare = () => true }: Pruning,
): CrewMove[] {
  const { cover, crews, allowances } = problem;
  const wanted = new Set(groupsAtStake(problem, tally, most).flatMap((group) => group.posts));
  const spares = new Set(crews.filter((crew) => isSpare(problem, tally, crew) && mayBeSpare(crew)));
  const sourceOf = ({ home }: Posted): string => (allowances.size > 0 ? home.agency : home.id);
  const movers = crews.flatMap((crew) => crew.movers);
  const bitsOf = (functions: readonly number[]): number => functions.reduce((bits, fn) => bits | (1 << fn), 0);
  const abilities = movers.map(({ serves }) => bitsOf(serves));
  const [steps, lengths] = [[] as CrewMove[], new Float64Array(movers.length)];
  for (let to = 0; to < cover.stationCount; to++) {
    const jobs = bitsOf([...cover.functions.keys()].filter((fn) => wanted.has(postOf(cover, fn, to))));
    const useful: number[] = [];
    for (let i = 0; i < movers.length; i++) {
      const step = { mover: movers[i], to };
      if (!(abilities[i] & jobs) || !isAllowed(problem, step) || !isUseful(step)) continue;
      lengths[i] = lengthOf(step);
      useful.push(i);
    }
    // By job, where the nearer spares that can do all of it come from.
    const sources = new Map(
      [...new Set(useful.map((i) => abilities[i] & jobs))].map((job) => [job, new Set<string>()]),
    );
    for (const i of useful.sort((a, b) => lengths[a] - lengths[b])) {
      if ((sources.get(abilities[i] & jobs)?.size ?? 0) >= most) continue;
      steps.push({ mover: movers[i], to });
      if (!spares.has(movers[i].crew)) continue;
      for (const [job, from] of sources) if ((abilities[i] & job) === job) from.add(sourceOf(movers[i].crew));
    }
  }
  return steps;
}

/** When only the gap counts. */
export function candidateSteps(problem: Problem, tally: Tally, most: number): CrewMove[] {
  const isNeedless = needlessBackfills(
    problem,
    problem.crews.flatMap((crew) => crew.movers),
  );
  return nearestSteps(problem, tally, most, { isUseful: (step) => !isNeedless(step), lengthOf: milesOf });
}
