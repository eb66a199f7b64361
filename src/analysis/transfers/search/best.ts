import type { Solver } from '../../../solver/solver';
import type { Effort } from '../types';
import { candidateSteps, groupsAtStake } from './candidates';
import { moveModel, unpairedModel, type Choice } from './models';
import { isAllowed, totalMiles, type CrewMove, type Problem } from './problem';
import { Tally } from './tally';

/** The best plan of up to so many moves. */
export interface Best {
  steps: CrewMove[];
  gap: number;
  /** False when the time ran out before it was proved. */
  exact: boolean;
}

interface SearchLimits extends Effort {
  /** Try no more moves once the gap is smaller than this. */
  smallEnough: number;
}

/** Sums of the same fractions in another order differ by less than this. */
export const SAME_DEMAND = 1e-6;

/** The solver's bounds are good to far better than this. */
const BOUND_MARGIN = 1e-3;

/** The least gap, then the fewest moves, then the fewest miles. */
export function compareBest(a: Omit<Best, 'exact'>, b: Omit<Best, 'exact'>): number {
  if (Math.abs(a.gap - b.gap) > SAME_DEMAND) return a.gap - b.gap;
  return a.steps.length - b.steps.length || totalMiles(a.steps) - totalMiles(b.steps);
}

/** A plan with the best single move added. It bounds the search, and stands in if the time runs out. */
function withOneMore({ problem, steps }: Choice, plan: Best): Best {
  const tally = new Tally(problem, plan.steps);
  let best = plan;
  for (const step of steps) {
    if (!tally.wouldRestore(step).some(Boolean) || !isAllowed(problem, step, plan.steps)) continue;
    const tried = { ...plan, steps: [...plan.steps, step], gap: tally.try(step).gap };
    if (compareBest(tried, best) < 0) best = tried;
  }
  return best;
}

/** For each step, a gap that no plan with that step can get below. */
function floorsOf(solver: Solver, choice: Choice, timeLimitSeconds: number): number[] {
  // Leaving groups out only lowers the floor, and those with two crews or more seldom matter.
  const groups = groupsAtStake(choice.problem, choice.tally, 1);
  const [model, ends] = unpairedModel({ ...choice, groups });
  const bound = solver.relax(model, { timeLimitSeconds });
  return ends.map(([leaves, arrives]) =>
    bound ? bound.leastCost + bound.surcharges[leaves] + bound.surcharges[arrives] : 0,
  );
}

/** Solves first with the most promising steps alone, and then, if need be, with all that could match that answer. */
function improve(solver: Solver, choice: Choice, fewer: Best, secondsLeft: () => number): Best {
  let best = withOneMore(choice, fewer);
  if (secondsLeft() <= 0) return { ...best, exact: false };
  const floors = floorsOf(solver, choice, secondsLeft());
  const stepsUpTo = (gap: number): CrewMove[] => choice.steps.filter((_, i) => floors[i] <= gap + BOUND_MARGIN);
  const lowest = floors.reduce((a, b) => Math.min(a, b), Infinity);
  if (lowest > best.gap + BOUND_MARGIN) return best;
  for (let steps = stepsUpTo(lowest); ; steps = stepsUpTo(best.gap)) {
    const { status, values } = solver.minimise(moveModel({ ...choice, steps }), { timeLimitSeconds: secondsLeft() });
    const chosen = steps.filter((_, i) => values?.[i]);
    const found = { ...best, steps: chosen, gap: new Tally(choice.problem, chosen).gap };
    if (compareBest(found, best) < 0) best = found;
    if (status !== 'optimal') return { ...best, exact: false };
    if (stepsUpTo(best.gap).length <= steps.length) return best;
  }
}

/**
 * The best plans of up to 0, 1, 2 ... moves. Each keeps the one before unless it leaves less gap, which is what makes
 * its moves the fewest. The list stops early when no further move could help.
 */
export function bestByMoves(solver: Solver, problem: Problem, limits: SearchLimits): Best[] {
  const deadline = Date.now() + limits.timeLimitSeconds * 1000;
  const secondsLeft = (): number => (deadline - Date.now()) / 1000;
  const tally = new Tally(problem);
  const plans: Best[] = [{ steps: [], gap: tally.gap, exact: true }];
  const mostPossible = Math.min(limits.mostMoves, problem.crews.filter((crew) => crew.movers.length > 0).length);
  let steps: CrewMove[] | undefined;
  for (let most = 1; most <= mostPossible; most++) {
    const fewer = plans[most - 1];
    if (fewer.gap < Math.max(limits.smallEnough, SAME_DEMAND)) break;
    steps ??= candidateSteps(problem, tally, mostPossible);
    if (steps.length === 0) break;
    const choice = { problem, tally, groups: groupsAtStake(problem, tally, most), steps, most };
    const best = improve(solver, choice, fewer, secondsLeft);
    const noBetter = best.steps === fewer.steps && best.exact;
    if (
      noBetter &&
      floorsOf(solver, { ...choice, most: mostPossible }, secondsLeft()).every(
        (floor) => floor > best.gap - SAME_DEMAND,
      )
    )
      break;
    plans.push(best);
  }
  return plans;
}
