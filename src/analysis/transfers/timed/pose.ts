import type { Plan } from '../../../plan/types';
import { coverGroupsOf, reweighed, type CoverGroups } from '../cover-groups';
import { expectedCalls } from '../expected-calls';
import { suggestedGain } from '../least-gain';
import type { Problem } from '../search/problem';
import type { Limits, Situation } from '../types';
import type { Charge } from './best';
import { timed, type Timed } from './clock';

/** A move must win back the least gain for 45 minutes, and for three times its drive out and back besides. */
const chargedMinutes = (drive: number): number => 45 + 6 * drive;

/** Of an average station's demand. The gap of a small fire is small too, and a tenth of it would justify any drive. */
const LEAST_SHARE = 1 / 4;

/** The choice by demand-minutes. Its demand may be other than the gap's. */
export interface TimedPose {
  problem: Timed;
  /** The demand is calls expected in a minute, so its demand-minutes are calls. */
  isByCalls: boolean;
  leastGain: number;
  charge: Charge;
}

function coverByCalls(plan: Plan, { functions, rules }: CoverGroups, { minuteOfDay }: Situation): CoverGroups | null {
  const weight = minuteOfDay === undefined ? null : expectedCalls(plan, Math.floor(minuteOfDay / 60));
  const watches = functions.map((fn, i) => ({ function: fn, rule: rules[i] }));
  return weight && reweighed(coverGroupsOf(plan, { watches, weigh: 'calls', minuteOfDay }), weight);
}

/** A least gain that the supervisor typed is in the gap's own demand, so the choice is then made in that. */
export function poseTimed(
  plan: Plan,
  shown: Problem,
  situation: Situation,
  limits: Limits,
  minutes: number,
): TimedPose {
  const byCalls =
    limits.byExpectedCalls && !(Number(limits.leastGain) > 0) ? coverByCalls(plan, shown.cover, situation) : null;
  // The crews' posts are numbered alike under any demand, so the two problems share them.
  const problem = timed(plan, { ...shown, cover: byCalls ?? shown.cover }, minutes);
  const leastGain =
    limits.leastGain === 'suggested'
      ? suggestedGain(plan, problem.cover, situation, LEAST_SHARE)
      : (limits.leastGain ?? 0);
  return { problem, isByCalls: byCalls !== null, leastGain, charge: (drive) => leastGain * chargedMinutes(drive) };
}
