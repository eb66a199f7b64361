import { availableCrews, type Move } from '../../county/crews';
import { reportMiles } from '../../county/miles/drives';
import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import { InputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { alternativesTo } from './alternatives';
import { gapsOf, reportDemand, roadsOf, totalOf } from './gap';
import { moveOf, pose } from './recommend';
import { keepsEnough, milesOf, stepOf, type CrewMove, type Problem } from './search/problem';
import { Tally } from './search/tally';
import { standBys, type StandBy } from './stand-by';
import { driveTimer, routeBetween } from './station-drives';
import { exposureOf } from './timed/exposure';
import { poseTimed } from './timed/pose';
import type { Limits, Situation } from './types';

interface DrivenMove extends Move {
  from: string;
  /** Null for no route. */
  miles: number | null;
  minutes: number | null;
}

export interface DescribedMove extends DrivenMove {
  /** What it does after the moves before it, so that the figures add up. */
  restores: number;
  leaves: number;
  /** `restores` by function, the most first. */
  restored: { function: string; demand: number }[];
  /** Only when it restores nothing that the moves before it do not, but gains by arriving first. */
  sooner?: true;
  route: Line | null;
  /** The limits that it breaks, and the units that it leaves without a crew. */
  cautions: string[];
  /** Each with the whole gap that is left if it is made instead. */
  alternatives: (DrivenMove & { gap: number })[];
}

export interface Effect {
  moves: DescribedMove[];
  /** The gap that is left. */
  total: number;
  /** The demand-minutes in the gap. Null unless time counts. */
  exposure: number | null;
  functions: { function: string; demand: number; restoredRoads: Line[]; stillLostRoads: Line[]; lostRoads: Line[] }[];
  standBy: StandBy[];
}

function driven(plan: Plan, step: CrewMove): DrivenMove {
  const miles = reportMiles(milesOf(step));
  const { unit, crew } = step.mover;
  const minutes = miles === null ? null : Math.round(driveTimer(plan, unit.function)(crew.at.key, step.to) * 100) / 100;
  return { ...moveOf(plan, step), from: step.mover.crew.at.id, miles, minutes };
}

function cautionsFor(
  problem: Problem,
  step: CrewMove,
  earlier: CrewMove[],
  locked: readonly string[],
  kept: string[],
): string[] {
  const { crew, unit } = step.mover;
  const names = crew.units.map((one) => one.unit);
  const mates = names.filter((name) => name !== unit.unit);
  return [
    milesOf(step) === Infinity ? 'It has no route to that station.' : '',
    milesOf(step) < Infinity && milesOf(step) > problem.longestMiles ? 'It is over the longest drive.' : '',
    names.some((name) => kept.includes(name)) ? 'It is due on the next alarm.' : '',
    names.some((name) => locked.includes(name)) ? 'It is locked in place.' : '',
    keepsEnough(problem, step, earlier) ? '' : 'It leaves its agency fewer units than it keeps.',
    mates.length > 0 ? `It takes the crew of ${listed(mates)}.` : '',
  ].filter(Boolean);
}

/** What any moves would do, whether or not they are the best or within the limits. */
export function effectOf(
  db: Database,
  plan: Plan,
  situation: Situation,
  limits: Limits,
  moves: readonly Move[],
): Effect {
  const [problem, kept] = pose(db, plan, situation, limits);
  const { cover } = problem;
  const steps = moves.map((move) => stepOf(plan, problem, move));
  const timed =
    limits.minutes === undefined ? null : poseTimed(plan, problem, situation, limits, limits.minutes).problem;
  const tally = new Tally(problem);
  const described = steps.map((step, i): DescribedMove => {
    const { unit, crew } = step.mover;
    const earlier = steps.slice(0, i);
    const same = earlier.find((other) => other.mover.crew === crew);
    if (same)
      throw new InputError(`${unit.unit} cannot be moved: its crew is moving on ${same.mover.unit.unit} already.`);
    const restored = tally
      .wouldRestore(step)
      .map((demand, i) => ({ function: cover.functions[step.mover.serves[i]], demand: reportDemand(demand) }))
      .filter(({ demand }) => demand > 0)
      .sort((a, b) => b.demand - a.demand);
    const { restores, leaves } = tally.make(step);
    const isSooner =
      timed && restored.length === 0 && exposureOf(timed, [...earlier, step]) < exposureOf(timed, earlier);
    return {
      ...driven(plan, step),
      ...(isSooner && { sooner: true }),
      restores: reportDemand(restores),
      leaves: reportDemand(leaves),
      restored,
      route: routeBetween(plan, unit, crew.at.key, step.to),
      cautions: cautionsFor(problem, step, earlier, limits.locked ?? [], kept),
      alternatives: alternativesTo(problem, step, steps.toSpliced(i, 1), timed).map((other) => ({
        ...driven(plan, other.step),
        gap: reportDemand(other.gap),
      })),
    };
  });
  const made = steps.map((step) => moveOf(plan, step));
  const earlier = (situation.moved ?? []).filter(({ unit }) => !made.some((move) => move.unit === unit));
  const then = availableCrews(plan, { ...situation, moved: [...earlier, ...made] }, cover.period);
  const [before, after] = gapsOf(db, cover, [problem.crews, then]);
  const onlyIn = (a: Set<number>, b: Set<number>): number[] => [...a].filter((group) => !b.has(group));
  return {
    moves: described,
    total: totalOf(after),
    exposure: timed && exposureOf(timed, steps),
    functions: after.map(({ demand, groups }, fn) => ({
      function: cover.functions[fn],
      demand: reportDemand(demand),
      restoredRoads: roadsOf(plan, cover, fn, onlyIn(before[fn].groups, groups)),
      stillLostRoads: roadsOf(
        plan,
        cover,
        fn,
        [...groups].filter((group) => before[fn].groups.has(group)),
      ),
      lostRoads: roadsOf(plan, cover, fn, onlyIn(groups, before[fn].groups)),
    })),
    standBy: standBys(plan, problem, steps),
  };
}
