import { historyOf } from '../../../county/history/runs';
import { stationsOf } from '../../../county/stations';
import { isInHouse, stationTimesOf } from '../../../county/travel/times';
import { DAY, secondsOf } from '../../../plan/stamps';
import { fitInUse } from '../../../plan/travel/times';
import type { Period } from '../../../plan/types';
import { median } from '../../calibration/statistics';
import { runOutcomes } from '../../history/first-due';
import { runsOfCall } from '../../history/responses';
import { companyOf } from './companies';
import type { Order } from './orders';
import { passedOver, type PassedOver } from './passed-over';
import type { Records } from './records';
import { Shares } from './shares';
import type { Situations } from './situations';

/** What the records tell of units, beyond their times. */
export interface Habits extends PassedOver {
  /** By period and company, the chance that it does not turn out. */
  staysHome: Record<Period, Map<string, number>>;
  /** By period, the stations whose crews come from home. A proposal that staffs one ends its failures. */
  fromHome: Record<Period, Set<string>>;
  /** The median wait before another unit was sent. Null when the records show too few. */
  waitSeconds: number | null;
  /** They were learned from the dates of the travel model's fit, and not from all the records. */
  isOfFit: boolean;
}

/** One miss in one alert is not a company that never comes. */
const ANSWERED_ALERTS = 2;
const LEAST_WAITS = 10;
/** Who was free is slow to find, and an even sample of so many calls tells enough. */
const MOST_CALLS = 25_000;

/** A fit must be judged on calls that it has not seen, so the habits are learned from its dates alone. */
function callsToLearnFrom({ plan, asks }: Records): [calls: number[], isOfFit: boolean] {
  const [fit, { received }] = [fitInUse(plan.settings), historyOf(plan)];
  const all = [...asks.start.keys()].filter((call) => !Number.isNaN(asks.start[call]));
  const [from, to] = fit?.from ? [secondsOf(fit.from), secondsOf(fit.to) + DAY] : [0, 0];
  const fitted = all.filter((call) => received[call] >= from && received[call] < to);
  return fitted.length > 0 ? [fitted, true] : [all, false];
}

/** A company answered a call if any of its units went. An alert that was cancelled is neither answered nor missed. */
function noShowShares({ plan, isNight }: Records, calls: readonly number[]): Habits['staysHome'] {
  const [history, outcomeOf] = [historyOf(plan), runOutcomes(plan)];
  const companies = history.units.map(({ unit }) => (unit ? companyOf(plan, unit) : ''));
  const shares = [new Shares<string>(), new Shares<string>()];
  for (const call of calls) {
    const went = new Map<string, boolean>();
    for (const run of runsOfCall(history, call)) {
      const [company, outcome] = [companies[history.unit[run]], outcomeOf(run)];
      if (company && outcome !== 'cancelled') went.set(company, went.get(company) || outcome === 'went');
    }
    for (const [company, hasGone] of went) shares[isNight[call]].add(company, !hasGone);
  }
  const [day, night] = shares.map(
    (own) =>
      new Map(
        [...own]
          .filter(([, { count }]) => count > 0)
          .map(([company, { of, count }]) => [company, count / (of + ANSWERED_ALERTS)]),
      ),
  );
  return { day, night };
}

/** From the adopted plan's own situations and orders. */
export function habitsOf(records: Records, situations: Situations, orders: Order[][]): Habits {
  const { plan, asks } = records;
  const [[calls, isOfFit], history, times] = [callsToLearnFrom(records), historyOf(plan), stationTimesOf(plan)];
  const waits = calls.flatMap((call) =>
    runsOfCall(history, call).flatMap((run) => (asks.replacedAfter[run] > 0 ? asks.replacedAfter[run] : [])),
  );
  const fromHome = (period: Period): Set<string> =>
    new Set(stationsOf(plan).all.flatMap(({ id, key }) => (isInHouse(plan, times[key], period) ? [] : id)));
  return {
    ...passedOver(
      records,
      calls.filter((_, i) => i % Math.ceil(calls.length / MOST_CALLS) === 0),
      situations,
      orders,
    ),
    staysHome: noShowShares(records, calls),
    fromHome: { day: fromHome('day'), night: fromHome('night') },
    waitSeconds: waits.length >= LEAST_WAITS ? median(waits) : null,
    isOfFit,
  };
}
