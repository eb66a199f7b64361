import { historyOf } from '../../../county/history/runs';
import { stationsOf } from '../../../county/stations';
import { isInHouse, stationTimesOf } from '../../../county/travel/times';
import { DAY, secondsOf } from '../../../plan/stamps';
import { fitInUse } from '../../../plan/travel/times';
import type { Period, Plan, Unit } from '../../../plan/types';
import { median } from '../../calibration/statistics';
import { runOutcomes } from '../../history/first-due';
import { runsOfCall } from '../../history/responses';
import { companyOf, serviceOf } from './companies';
import type { Order } from './orders';
import { passedOver, type PassedOver } from './passed-over';
import type { Records } from './records';
import { Shares } from './shares';
import type { Situations } from './situations';

/** What the records tell of units, beyond their times. */
export interface Habits extends PassedOver {
  /** By period, and by company or pool of like companies, the chance that it does not turn out. */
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

/**
 * A company answered a call if any of its units went, and missed it if another had to be sent. Missing stamps alone do
 * not tell, since some records simply lack them.
 */
function noShowShares(
  { plan, history, asks, isNight }: Records,
  calls: readonly number[],
  fromHome: Habits['fromHome'],
): Habits['staysHome'] {
  const [outcomeOf, { byId }] = [runOutcomes(plan), stationsOf(plan)];
  const companies = history.units.map(({ unit }) => (unit ? companyOf(plan, unit) : ''));
  const shares = { day: new Shares<string>(), night: new Shares<string>() };
  for (const call of calls) {
    const [answers, period] = [
      new Map<string, { unit: Unit; went: boolean }>(),
      isNight[call] ? 'night' : 'day',
    ] as const;
    for (const run of runsOfCall(history, call)) {
      const [{ unit }, company, went] = [
        history.units[history.unit[run]],
        companies[history.unit[run]],
        outcomeOf(run) === 'went',
      ];
      if (unit && (went || asks.replacedAfter[run] > 0))
        answers.set(company, { unit, went: went || Boolean(answers.get(company)?.went) });
    }
    for (const [company, { unit, went }] of answers) {
      const pools = fromHome[period].has(unit.station) ? poolsOf(plan, unit, byId.get(unit.station)?.agency ?? '') : [];
      for (const key of [company, ...pools]) shares[period].add(key, !went);
    }
  }
  const chances = (period: Period): Map<string, number> =>
    new Map([...shares[period]].map(([key, { of, count }]) => [key, count / (of + ANSWERED_ALERTS)]));
  return { day: chances('day'), night: chances('night') };
}

/** The like companies whose crews come from home: its agency's, and the county's. */
const poolsOf = (plan: Plan, unit: Unit, agency: string): string[] => [
  `\n${agency}\n${serviceOf(plan, unit)}`,
  serviceOf(plan, unit),
];

/** A company that a proposal staffs always turns out. One that has no record, and comes from home, is taken to be like others that do. */
export function staysHomeChance({ staysHome, fromHome }: Habits, plan: Plan, unit: Unit, period: Period): number {
  const station = stationsOf(plan).byId.get(unit.station);
  if (!station) return 0;
  const [isStaffed, own] = [
    isInHouse(plan, stationTimesOf(plan)[station.key], period),
    staysHome[period].get(companyOf(plan, unit)),
  ];
  if (isStaffed) return fromHome[period].has(unit.station) ? 0 : (own ?? 0);
  const [ofAgency, ofCounty] = poolsOf(plan, unit, station.agency).map((key) => staysHome[period].get(key));
  return own ?? ofAgency ?? ofCounty ?? 0;
}

/** From the adopted plan's own situations and orders. */
export function habitsOf(records: Records, situations: Situations, orders: Order[][]): Habits {
  const { plan, asks } = records;
  const [[calls, isOfFit], history, times] = [callsToLearnFrom(records), historyOf(plan), stationTimesOf(plan)];
  const waits = calls.flatMap((call) =>
    runsOfCall(history, call).flatMap((run) => (asks.replacedAfter[run] > 0 ? asks.replacedAfter[run] : [])),
  );
  const comingFromHome = (period: Period): Set<string> =>
    new Set(stationsOf(plan).all.flatMap(({ id, key }) => (isInHouse(plan, times[key], period) ? [] : id)));
  const fromHome = { day: comingFromHome('day'), night: comingFromHome('night') };
  return {
    ...passedOver(
      records,
      calls.filter((_, i) => i % Math.ceil(calls.length / MOST_CALLS) === 0),
      situations,
      orders,
    ),
    staysHome: noShowShares(records, calls, fromHome),
    fromHome,
    waitSeconds: waits.length >= LEAST_WAITS ? median(waits) : null,
    isOfFit,
  };
}
