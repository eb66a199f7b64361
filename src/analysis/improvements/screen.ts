// A replay is too slow to try every change, so each kind is first sized up from typical times, with every unit free.
import type { PlacedBox } from '../../county/boxes';
import { isStaffed } from '../../county/roster';
import { sumOf } from '../../plan/group';
import { policyOf } from '../../plan/policy';
import type { Period, Plan } from '../../plan/types';
import type { Model, Runner } from '../replay/model/model';
import type { Situation } from '../replay/model/situations';
import type { Outcome } from '../replay/outcome';

/** One of the calls that changes are chosen on, and how it goes today. */
export interface SeenCall {
  call: number;
  situation: Situation;
  period: Period;
  /** The staffed units at the top of its card, one for each crew, and how many of them it asks for. */
  dues: Runner[];
  asked: number;
  /** Its first unit's mean seconds in the replay, and which that was in the first repeat. */
  response: number;
  travel: number;
  first: Runner | null;
}

export interface Screen {
  plan: Plan;
  model: Model;
  function: string;
  calls: SeenCall[];
  /** The mean time that is lost when a company does not turn out. */
  waitSeconds: number;
  isKept(box: PlacedBox): boolean;
  /** From dispatch to arrival, with the chance that it does not turn out. */
  expected(runner: Runner, call: SeenCall): number;
  lengthOf(runner: Runner, call: SeenCall): number;
}

/** For a call that no unit reaches. */
const LONGEST_SECONDS = 1800;

export function screenOf(
  model: Model,
  { firsts }: Outcome,
  fn: string,
  calls: readonly number[],
  isKept: Screen['isKept'],
): Screen {
  const { plan, situations, orders, runners, numberOf } = model;
  const [key, waitSeconds] = [model.functions.of(fn), model.waitSeconds ?? 60 * policyOf(plan).noResponse.minutes];
  const duesOf = situations.all.map(({ period }, index) =>
    (orders[index].find((order) => order.function === fn)?.units ?? [])
      .flatMap((unit) => (isStaffed(unit, period) ? runners[numberOf.get(unit) ?? -1] : []))
      .filter(({ crew }, i, all) => all.findIndex((other) => other.crew === crew) === i),
  );
  const seen = calls.flatMap((call): SeenCall | [] => {
    const [index, timed] = [situations.ofCall[call], firsts.filter(({ response }) => !Number.isNaN(response[call]))];
    if (index < 0 || timed.length === 0 || duesOf[index].length === 0) return [];
    const situation = situations.all[index];
    const mean = (name: 'response' | 'travel'): number =>
      sumOf(timed, (one) => Math.min(LONGEST_SECONDS, one[name][call])) / timed.length;
    return {
      ...{
        call,
        situation,
        period: situation.period,
        dues: duesOf[index],
        asked: situation.level.totals?.get(fn) ?? 0,
      },
      ...{ response: mean('response'), travel: mean('travel'), first: runners[timed[0].unit[call]] ?? null },
    };
  });
  const lengthOf: Screen['lengthOf'] = ({ drives }, { call }) => drives[key]?.[call] ?? Infinity;
  const expected: Screen['expected'] = (runner, call) => {
    const { times, staysHome } = runner;
    const seconds = times ? times.turnout[call.period].seconds + times.travelSeconds(lengthOf(runner, call)) : Infinity;
    return Math.min(LONGEST_SECONDS, seconds + staysHome[Number(call.period === 'night')] * waitSeconds);
  };
  return { plan, model, function: fn, calls: seen, waitSeconds, isKept, expected, lengthOf };
}

/** Those that gain the most, of those that gain at all. */
export const leading = <Item extends { gain: number }>(items: readonly Item[], most: number): Item[] =>
  items
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, most);
