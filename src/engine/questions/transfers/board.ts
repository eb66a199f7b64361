import { isEms } from '../../../analysis/dispatch/call';
import { coverGroupsOf } from '../../../analysis/transfers/cover-groups';
import { effectOf, type Effect } from '../../../analysis/transfers/effect';
import { expectedLength } from '../../../analysis/transfers/expected-length';
import { presentGap, type PresentGap } from '../../../analysis/transfers/present';
import { recommend, type Recommendation } from '../../../analysis/transfers/recommend';
import type { Effort, Limits, Situation } from '../../../analysis/transfers/types';
import { availableCrews, type Move } from '../../../county/crews';
import { rosterOf } from '../../../county/roster';
import { policyOf, timersFor, typeOf, type Timer } from '../../../plan/policy';
import { Solver } from '../../../solver/solver';
import { demandStage, prepare } from '../../prepare';
import { onPlan, type Workbench } from '../../workbench';

export async function gap(bench: Workbench, situation: Situation): Promise<PresentGap> {
  const db = await prepare(bench, [demandStage(situation.weigh)], 'Finding what each station covers');
  return presentGap(db, bench.plan, situation);
}

export async function best(
  { plan, database, platform }: Workbench,
  situation: Situation,
  limits: Limits,
  effort: Effort,
): Promise<Recommendation> {
  const [db, solver] = await Promise.all([database(), Solver.open(platform.loadHighs)]);
  return recommend(db, solver, plan, situation, limits, effort);
}

export const howLong = onPlan(expectedLength);

export async function effect(
  { plan, database }: Workbench,
  situation: Situation,
  limits: Limits,
  moves: readonly Move[],
): Promise<Effect> {
  return effectOf(await database(), plan, situation, limits, moves);
}

/** Each unit that has a crew and is free, and the station that it is in. */
export function unitsInStation({ plan }: Workbench, situation: Situation): { unit: string; station: string }[] {
  const crews = availableCrews(plan, situation, coverGroupsOf(plan, situation).period);
  return crews.flatMap(({ units, at }) => units.map(({ unit }) => ({ unit, station: at.id })));
}

export interface IncidentClocks {
  timers: Timer[];
  /** Null where the policy leaves it to command to ask for transfers. */
  transferMinutes: number | null;
  isStructureFire: boolean;
}

/** The policy's clocks for an incident of a type, with these units on it. */
export function incidentClocks({ plan }: Workbench, type: string, units: readonly string[]): IncidentClocks {
  const policy = policyOf(plan);
  const emsAlone =
    units.length === 1 &&
    rosterOf(plan)
      .byName.get(units[0])
      ?.function.some((fn) => isEms(plan, fn));
  return {
    timers: timersFor(policy, type).filter((timer) => !timer.emsAlone || emsAlone),
    transferMinutes: policy.transferMinutes,
    isStructureFire: Boolean(typeOf(policy, type).structureFire),
  };
}
