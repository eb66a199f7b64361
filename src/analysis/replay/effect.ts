import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import type { Outcome } from './outcome';
import type { BeforeAndAfter, Difference, Effect } from './types';

/** A smaller difference is neither sooner nor later. */
const LEAST_SECONDS = 5;
const BATCHES = 20;
/** Student's t for 95%, with 19 degrees of freedom. */
const T = 2.093;

/** One call's sums over the repeats in which both plans had a first unit, or wanted one. */
export interface CallChange {
  call: number;
  count: number;
  seconds: BeforeAndAfter;
  within: BeforeAndAfter;
}

/**
 * Neighbouring calls share busy units, so they are not independent. The interval is therefore from the scatter of 20
 * batches of calls in time order, which holds both the luck of the draws and that of which calls there were.
 */
export function differenceOf(calls: readonly CallChange[], name: 'seconds' | 'within'): BeforeAndAfter & Difference {
  const [sums, counts] = [new Float64Array(BATCHES), new Float64Array(BATCHES)];
  let [before, after, count] = [0, 0, 0];
  calls.forEach((call, i) => {
    const batch = Math.floor((i * BATCHES) / calls.length);
    sums[batch] += call[name].after - call[name].before;
    counts[batch] += call.count;
    before += call[name].before;
    after += call[name].after;
    count += call.count;
  });
  const change = sums.reduce((sum, one) => sum + one, 0) / (count || 1);
  const squares = sums.reduce((sum, one, batch) => sum + (one - change * counts[batch]) ** 2, 0);
  const half = (T * Math.sqrt((squares * BATCHES) / (BATCHES - 1))) / count;
  const interval: Difference['interval'] = calls.length < BATCHES ? null : [change - half, change + half];
  return {
    before: before / (count || 1),
    after: after / (count || 1),
    change,
    interval,
    isWithinChance: !interval || Math.abs(change) <= half,
  };
}

/** The same repeats of two plans, over some calls in time order. A call that no unit reaches counts as the longest travel that the history believes. */
export function effectOf(
  { settings }: Plan,
  was: Outcome,
  now: Outcome,
  calls: readonly number[],
): [Effect, CallChange[]] {
  const [target, never] = [figureOf(settings, 'target.travel'), 60 * figureOf(settings, 'history.most-travel')];
  const [changes, unreached, repeats] = [
    [] as CallChange[],
    { before: 0, after: 0, seconds: never },
    was.firsts.length,
  ];
  let [sooner, later, secondsLost, judged] = [0, 0, 0, 0];
  for (const call of calls) {
    if (was.firsts.every(({ response }) => Number.isNaN(response[call]))) continue;
    const one: CallChange = { call, count: 0, seconds: { before: 0, after: 0 }, within: { before: 0, after: 0 } };
    for (let repeat = 0; repeat < repeats; repeat++) {
      const [a, b] = [was.firsts[repeat].response[call], now.firsts[repeat].response[call]];
      if (Number.isNaN(a) || Number.isNaN(b)) continue;
      // Never coming is later than any arrival.
      const slowest = Math.max(never, Math.min(a, b) < Infinity ? Math.min(a, b) + LEAST_SECONDS : 0);
      const [before, after] = [a < Infinity ? a : slowest, b < Infinity ? b : slowest];
      one.count++;
      one.seconds.before += before;
      one.seconds.after += after;
      one.within.before += Number(was.firsts[repeat].travel[call] <= target);
      one.within.after += Number(now.firsts[repeat].travel[call] <= target);
      unreached.before += Number(a === Infinity) / repeats;
      unreached.after += Number(b === Infinity) / repeats;
      if (before - after >= LEAST_SECONDS) sooner++;
      if (after - before < LEAST_SECONDS) continue;
      later++;
      secondsLost += after - before;
    }
    judged += one.count;
    if (one.count > 0) changes.push(one);
  }
  const [within, seconds] = [differenceOf(changes, 'within'), differenceOf(changes, 'seconds')];
  return [
    {
      calls: judged / repeats,
      sooner: sooner / repeats,
      later: later / repeats,
      secondsLost: secondsLost / repeats,
      within,
      seconds,
      unreached,
    },
    changes,
  ];
}
