import type { Solver } from '../../../solver/solver';
import { postOf } from '../cover-groups';
import { groupsAtStake, nearestSteps } from '../search/candidates';
import { milesOf, postsHeld, type CrewMove, type Posted } from '../search/problem';
import { Tally } from '../search/tally';
import type { Effort } from '../types';
import { soonestOther, type Timed } from './clock';
import { exposureOf, waitsOf } from './exposure';
import { timedModel, type Cuts, type Phase, type TimedChoice } from './model';

/** What a move is charged, in demand-minutes, by the minutes of its drive. It never falls as they grow. */
export type Charge = (minutes: number) => number;

/** The demand-minutes with no move are scaled to this. Plans within `SAME` of each other count as equal. */
const [SCALED, SAME] = [10_000, 1e-3];
/** Of equal plans, the one with the fewest moves wins, and then that with the fewest miles. */
const [PER_MOVE, PER_MILE] = [2e-3, 2e-5];
/** A cut at each of these shares of the incidents' length keeps the floor close for the demand that is in the gap now. */
const FIRST_CUTS = [0.1, 0.2];

/** So few moves are solved sooner than they are relaxed again. */
const [FEW_STEPS, SHRINKS_TO] = [400, 0.8];

const comingHome = ({ homes }: Timed, posts: readonly number[]): number =>
  posts.reduce((sum, post) => sum + homes[post].movable.length, 0);

/** The groups that only one crew comes home to. Each waits for that crew's drive, whatever else is moved. */
function soleHomes(problem: Timed): [ofCrew: Map<Posted, Map<number, number>>, groups: Set<number>] {
  const { cover, homes } = problem;
  const [ofCrew, groups] = [new Map<Posted, Map<number, number>>(), new Set<number>()];
  cover.groups.forEach(({ posts, weight }, group) => {
    if (weight <= 0 || comingHome(problem, posts) !== 1) return;
    const [others, crews] = [soonestOther(problem, posts), posts.flatMap((post) => homes[post].movable)];
    if (others === 0) return;
    const own = ofCrew.get(crews[0]) ?? new Map<number, number>();
    ofCrew.set(crews[0], own.set(others, (own.get(others) ?? 0) + weight));
    groups.add(group);
  });
  return [ofCrew, groups];
}

function firstCuts(problem: Timed): Cuts {
  const { cover, crewsAt, minutes } = problem;
  const cuts: Cuts = { during: new Map(), after: new Map() };
  cover.groups.forEach(({ posts, weight }, group) => {
    if (weight <= 0) return;
    const crews = posts.reduce((sum, post) => sum + crewsAt[post].length, 0);
    if (crews <= 1)
      cuts.during.set(group, [minutes, ...(crews === 0 ? FIRST_CUTS.map((share) => share * minutes) : [])]);
    const others = comingHome(problem, posts) === 0 ? soonestOther(problem, posts) : 0;
    if (others > 0) cuts.after.set(group, [others]);
  });
  return cuts;
}

/** Every rule here drops only what some best plan does without. */
function candidates(problem: Timed, most: number, costOf: TimedChoice['costOf']): CrewMove[] {
  const { cover, minutes, crewsAt } = problem;
  const tally = new Tally(problem);
  const atStake = new Float64Array(crewsAt.length);
  for (const { posts, weight } of groupsAtStake(problem, tally, most))
    for (const post of posts) atStake[post] += weight;
  const couldPay = (step: CrewMove): boolean => {
    let weight = 0;
    for (const fn of step.mover.serves) weight += atStake[postOf(cover, fn, step.to)];
    return (
      problem.out(step) < minutes &&
      (minutes - problem.out(step)) * weight > costOf(step) &&
      problem.back(step) < Infinity
    );
  };
  // A unit that is only visiting leaves when the incidents end, so it makes no home crew a spare.
  const isAtHome = (crew: Posted): boolean => crew.at === crew.home;
  const hasMates = (crew: Posted): boolean =>
    postsHeld(cover, crew).every((post) => crewsAt[post].filter(isAtHome).length > 1);
  return nearestSteps(problem, tally, most, { isUseful: couldPay, lengthOf: problem.out, mayBeSpare: hasMates });
}

/** Adds a cut for each wait of a plan that has none at its time. True if there was any. */
function tighten(problem: Timed, cuts: Cuts, steps: readonly CrewMove[], counted: ReadonlySet<number>): boolean {
  let isLoose = false;
  const add = (phase: Phase, group: number, time: number): void => {
    const times = cuts[phase].get(group) ?? [];
    if (time <= 0 || times.includes(time)) return;
    cuts[phase].set(group, [...times, time]);
    isLoose = true;
  };
  for (const { group, during, after } of waitsOf(problem, steps)) {
    // The cut at the whole length is what makes a crew's leaving cost anything.
    if (during > 0) for (const time of [problem.minutes, during]) add('during', group, time);
    if (!counted.has(group)) add('after', group, after);
  }
  return isLoose;
}

/**
 * The plan of up to so many moves that leaves the fewest demand-minutes, with its moves' charges. A linear relaxation
 * puts a floor under any plan that uses a given move, and the integer model then needs only those that could still win.
 */
export function leastExposure(
  solver: Solver,
  problem: Timed,
  charge: Charge,
  { mostMoves, timeLimitSeconds }: Effort,
): { steps: CrewMove[]; exact: boolean } {
  const deadline = Date.now() + timeLimitSeconds * 1000;
  const left = (): { timeLimitSeconds: number } => ({ timeLimitSeconds: (deadline - Date.now()) / 1000 });
  const [before, most] = [
    exposureOf(problem, []),
    Math.min(mostMoves, problem.crews.filter(({ movers }) => movers.length > 0).length),
  ];
  if (before === 0 || most === 0) return { steps: [], exact: true };

  const [scale, [sole, counted]] = [SCALED / before, soleHomes(problem)];
  const priceOf = (step: CrewMove): number => charge(problem.out(step)) + (PER_MOVE + PER_MILE * milesOf(step)) / scale;
  const costOf = (step: CrewMove): number => {
    let cost = priceOf(step);
    for (const [others, weight] of sole.get(step.mover.crew) ?? [])
      cost += weight * Math.min(others, problem.back(step));
    return cost;
  };
  const totalOf = (steps: readonly CrewMove[]): number =>
    scale * steps.reduce((sum, step) => sum + priceOf(step), exposureOf(problem, steps));
  const all = candidates(problem, most, costOf);
  const choice = { problem, costOf, cuts: firstCuts(problem), most, scale };
  let best = { steps: [] as CrewMove[], total: totalOf([]) };
  const offer = (steps: CrewMove[]): void => {
    const total = totalOf(steps);
    if (total < best.total) best = { steps, total };
  };
  const givenUp = (): { steps: CrewMove[]; exact: boolean } => {
    for (const step of best.steps.length === 0 ? all : []) offer([step]);
    return { steps: best.steps, exact: false };
  };
  /** False when the time runs out. */
  const solveAmong = (steps: readonly CrewMove[]): boolean => {
    for (let isLoose = steps.length > 0; isLoose;) {
      const { status, values, cost } = solver.minimise(timedModel({ ...choice, steps }), left());
      const chosen = steps.filter((_, i) => values?.[i]);
      offer(chosen);
      if (status !== 'optimal') return false;
      isLoose = tighten(problem, choice.cuts, chosen, counted) && cost < best.total - SAME / 100;
    }
    return true;
  };
  if (all.length === 0) return { steps: [], exact: true };

  let rivals = all;
  for (;;) {
    const bound = left().timeLimitSeconds > 0 ? solver.relax(timedModel({ ...choice, steps: rivals }), left()) : null;
    if (!bound) return givenUp();
    const floors = new Map(rivals.map((step, i) => [step, bound.leastCost + bound.surcharges[i]]));
    const upTo = (total: number): CrewMove[] => rivals.filter((step) => (floors.get(step) ?? 0) <= total + SAME);
    const first = upTo(bound.leastCost);
    const tried = [...new Set([...first, ...best.steps])];
    if (!solveAmong(tried)) return givenUp();
    const still = upTo(best.total);
    if (still.every((step) => tried.includes(step))) return { steps: best.steps, exact: true };
    // The new cuts raise the floors, which pays for as long as it rules many moves out.
    if (still.length > FEW_STEPS && still.length < rivals.length * SHRINKS_TO) rivals = still;
    else return solveAmong(still) ? { steps: best.steps, exact: true } : givenUp();
  }
}
