import { stage } from '../../cache/stage';
import { boxesOf, requireBox } from '../../county/boxes';
import { readType } from '../../county/cards/incident-types';
import { availableCrews } from '../../county/crews';
import type { Database } from '../../db/database';
import { isUpTo, periodAt } from '../../plan/alarms';
import { policyOf } from '../../plan/policy';
import { ALARMS } from '../../plan/schema';
import type { Alarm, Plan } from '../../plan/types';
import type { Solver } from '../../solver/solver';
import { responsesByBox } from '../dispatch/by-box';
import { coverGroupsOf, type CoverGroups } from './cover-groups';
import { expectedLength } from './expected-length';
import { gapsOf, totalOf } from './gap';
import { dueNext } from './next-alarm';
import { recommend, type Recommendation } from './recommend';
import type { CoverQuestion, Effort, Limits } from './types';

export interface FireQuestion extends CoverQuestion {
  /** The policy's usual structure fire, unless given. */
  type?: string;
  minuteOfDay: number;
}

/** One fire in one box, with every other unit at home. */
export interface Fire {
  box: string;
  alarm: Alarm;
  busy: string[];
  dueNext: string[];
  gap: number;
}

/** The first alarm in each box, and each higher level that brings more units. */
export function firesIn(db: Database, plan: Plan, question: FireQuestion, ids?: readonly string[]): Fire[] {
  const cover = coverGroupsOf(plan, question);
  const boxes = ids?.map((id) => requireBox(boxesOf(plan), id));
  const asked = { type: question.type, alarm: '5', period: periodAt(question.minuteOfDay) } as const;
  const fires = responsesByBox(db, plan, asked, boxes).flatMap(({ box, units }) =>
    ALARMS.filter((alarm) => alarm === '1' || units.some((due) => due.alarm === alarm)).map((alarm) => ({
      box: box.id,
      alarm,
      busy: units.filter((due) => isUpTo(due.alarm, alarm)).map((due) => due.unit),
      dueNext: dueNext(
        units.filter((due) => !isUpTo(due.alarm, alarm)),
        alarm,
      ),
    })),
  );
  const gaps = gapsOf(
    db,
    cover,
    fires.map((fire) => availableCrews(plan, fire, cover.period)),
  );
  return fires.map((fire, i) => ({ ...fire, gap: totalOf(gaps[i]) }));
}

export type FirePlan = Recommendation['curve'][number] & Pick<Recommendation, 'timing'>;

/** With `minutes` as `expected`, each fire lasts as long as its type and alarm usually do. */
export type FireLimits = Omit<Limits, 'minutes'> & { minutes?: number | 'expected' };

/** The board's limits for a fire that has no incident to say who is due next. */
function limitsFor(
  plan: Plan,
  { type = policyOf(plan).usualType }: FireQuestion,
  fire: Fire,
  { minutes, ...limits }: FireLimits,
): Limits {
  const running = {
    type: readType(plan, type).type.type,
    alarm: fire.alarm,
    units: fire.busy.length,
    elapsedMinutes: 0,
  };
  return {
    ...limits,
    minutes: minutes === 'expected' ? expectedLength(plan, [running]).minutes : minutes,
    locked: [...(limits.locked ?? []), ...(limits.keepNextAlarm ? fire.dueNext : [])],
  };
}

const solvedFor = stage<[Plan, CoverGroups, settings: string], Map<string, FirePlan>>(() => new Map());

/** The transfers that the board would recommend for each fire. Neighbouring boxes often send the same units, and are solved once. */
export function planFires(
  db: Database,
  solver: Solver,
  plan: Plan,
  question: FireQuestion,
  fires: readonly Fire[],
  limits: FireLimits,
  effort: Effort,
): FirePlan[] {
  const solved = solvedFor(plan, coverGroupsOf(plan, question), JSON.stringify([limits, effort, question.minuteOfDay]));
  return fires.map((fire) => {
    const own = limitsFor(plan, question, fire, limits);
    const key = JSON.stringify([fire.busy.toSorted(), fire.dueNext.toSorted(), own.minutes]);
    let best = solved.get(key);
    if (!best) {
      const { curve, chosen, timing } = recommend(db, solver, plan, { ...question, busy: fire.busy }, own, effort);
      solved.set(key, (best = { ...curve[chosen], timing, exact: curve.every(({ exact }) => exact) }));
    }
    return best;
  });
}
