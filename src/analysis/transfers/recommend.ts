import { availableCrews, type Move } from '../../county/crews';
import { reportMiles } from '../../county/miles/drives';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import type { Solver } from '../../solver/solver';
import { coverGroupsOf } from './cover-groups';
import { reportDemand } from './gap';
import { suggestedGain } from './least-gain';
import { agencyListMoves } from './lists/offer';
import { nextAlarmUnits } from './next-alarm';
import { bestByMoves, SAME_DEMAND, type Best } from './search/best';
import { problemOf, stepOf, totalMiles, type CrewMove, type Problem } from './search/problem';
import { Tally } from './search/tally';
import { leastExposure } from './timed/best';
import { exposureOf } from './timed/exposure';
import { poseTimed } from './timed/pose';
import type { Effort, Limits, Situation } from './types';

/** Some moves, and the gap that they leave. */
interface Outcome {
  moves: Move[];
  gap: number;
  /** Null when one of them has no route. */
  driveMiles: number | null;
  /** When time counts, the demand-minutes in the gap. */
  exposure?: number;
}

export interface Recommendation {
  /**
   * The best plan of up to 0, 1, 2 ... moves. One that is not exact is the best found before the time ran out. When time
   * counts, they are the first so many moves of the one best plan.
   */
  curve: (Outcome & { exact: boolean })[];
  /** The place on the curve where another move stops being worth it. */
  chosen: number;
  leastGain: number;
  /** The curve stops before the most moves allowed because what is left is less than a move must gain. */
  cutShort: boolean;
  /** What the agencies' own transfer lists would do. Null when none applies. */
  list: (Outcome & { agencies: string[] }) | null;
  keptForNextAlarm: string[];
  /** Null unless time counts. With `isByCalls`, an exposure is the calls to expect where there is no cover. */
  timing: { minutes: number; isByCalls: boolean } | null;
}

/** Each move is charged the least gain. A pair that only helps together must so gain twice as much. */
function worthwhile(plans: readonly Best[], leastGain: number): number {
  const cost = ({ gap, steps }: Best): number => gap + leastGain * steps.length;
  return plans.reduce(
    (best, plan, i) =>
      plan.gap < plans[best].gap - SAME_DEMAND && cost(plan) <= cost(plans[best]) + SAME_DEMAND ? i : best,
    0,
  );
}

/** In the order to give them: each is the one that restores most after those before it, so a backfill follows its cause. */
function inOrder(problem: Problem, steps: readonly CrewMove[]): CrewMove[] {
  const tally = new Tally(problem);
  const left = [...steps];
  return steps.map(() => {
    const restored = left.map((step) => tally.try(step).restores);
    const [step] = left.splice(restored.indexOf(Math.max(...restored)), 1);
    tally.make(step);
    return step;
  });
}

export const moveOf = (plan: Plan, { mover, to }: CrewMove): Move => ({
  unit: mover.unit.unit,
  to: stationsOf(plan).all[to].id,
});

/** The choice that a situation poses, and the units that are kept home for the next alarm. */
export function pose(db: Database, plan: Plan, situation: Situation, limits: Limits): [Problem, kept: string[]] {
  const cover = coverGroupsOf(plan, situation);
  const kept = limits.keepNextAlarm ? nextAlarmUnits(db, plan, situation) : [];
  const locked = [...(limits.locked ?? []), ...kept];
  return [problemOf(plan, cover, availableCrews(plan, situation, cover.period), { ...limits, locked }), kept];
}

export function recommend(
  db: Database,
  solver: Solver,
  plan: Plan,
  situation: Situation,
  limits: Limits,
  effort: Effort,
): Recommendation {
  const [problem, keptForNextAlarm] = pose(db, plan, situation, limits);

  const timed = limits.minutes === undefined ? null : poseTimed(plan, problem, situation, limits, limits.minutes);
  const outcomeOf = (steps: readonly CrewMove[]): Outcome => ({
    moves: steps.map((step) => moveOf(plan, step)),
    gap: reportDemand(new Tally(problem, steps).gap),
    driveMiles: reportMiles(totalMiles(steps)),
    ...(timed && { exposure: exposureOf(timed.problem, steps) }),
  });
  const listed = agencyListMoves(plan, problem, situation, limits.locked);
  const list =
    listed.moves.length > 0
      ? { ...outcomeOf(listed.moves.map((move) => stepOf(plan, problem, move))), agencies: listed.agencies }
      : null;
  const always = { list, keptForNextAlarm };

  if (timed) {
    const { steps, exact } = leastExposure(solver, timed.problem, timed.charge, effort);
    const ordered = inOrder(problem, steps);
    const curve = [[], ...ordered.map((_, last) => ordered.slice(0, last + 1))].map((first) => ({
      ...outcomeOf(first),
      exact,
    }));
    return {
      ...always,
      leastGain: timed.isByCalls ? 0 : timed.leastGain,
      curve,
      chosen: steps.length,
      cutShort: false,
      timing: { minutes: timed.problem.minutes, isByCalls: timed.isByCalls },
    };
  }
  const leastGain =
    limits.leastGain === 'suggested' ? suggestedGain(plan, problem.cover, situation) : (limits.leastGain ?? 0);
  const smallEnough = effort.wholeCurve ? 0 : leastGain;
  const plans = bestByMoves(solver, problem, { ...effort, smallEnough });
  const { gap: left } = plans[plans.length - 1];
  return {
    ...always,
    curve: plans.map(({ steps, exact }) => ({ ...outcomeOf(inOrder(problem, steps)), exact })),
    chosen: worthwhile(plans, leastGain),
    leastGain,
    cutShort: plans.length <= effort.mostMoves && left > SAME_DEMAND && left < smallEnough,
    timing: null,
  };
}
