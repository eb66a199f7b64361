import { boxesOf } from '../../county/boxes';
import { rankCards } from '../../county/cards/rank';
import { callPlacesOf } from '../../county/history/places';
import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { isStaffed, rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import { figureOf } from '../../plan/standards/figures';
import type { Period, Unit } from '../../plan/types';
import { defaultCardOf } from '../cards/run-cards';
import { periodOf } from './calls';
import { earliest, runsOfCall } from './responses';
import { busyTest } from './spells';
import { unitsOf } from './units';

/** Room for the units of a large alarm, and for those that are not staffed. */
const DEPTH = 12;

/** By box, period and function's key, the staffed units on the card of the box's default response, in order. */
export const cardOrdersOf = planStage((plan, db: Database): Record<Period, Unit[][]>[] => {
  const [{ functions }, roster] = [unitsOf(plan), rosterOf(plan)];
  const wanted = boxesOf(plan).all.map((box) => ({ place: box.measure, card: defaultCardOf(plan, box).card }));
  const onCards = functions.filter((fn) => roster.functions.includes(fn));
  return rankCards(db, plan, wanted, onCards, DEPTH).map((card) => {
    const staffed = (period: Period): Unit[][] =>
      functions.map((fn) => (card.get(fn) ?? []).map(({ unit }) => unit).filter((unit) => isStaffed(unit, period)));
    return { day: staffed('day'), night: staffed('night') };
  });
});

/** Some exports have only each unit's dispatch and clearing. */
export const tellsWhoLeft = planStage((plan): boolean => {
  const { enRoute, arrived } = historyOf(plan);
  return [enRoute, arrived].some((stamps) => stamps.some((seconds) => !Number.isNaN(seconds)));
});

/**
 * What became of a unit that was sent. One that cleared soon without leaving is taken to have been cancelled. So is every
 * unit of records that never say who left.
 */
export const runOutcomes = planStage((plan): ((run: number) => 'went' | 'cancelled' | 'stayed') => {
  const { dispatched, enRoute, arrived, cleared } = historyOf(plan);
  const leastWait = figureOf(plan.settings, 'history.least-wait') * 60;
  const isTold = tellsWhoLeft(plan);
  return (run) => {
    if (!Number.isNaN(enRoute[run]) || !Number.isNaN(arrived[run])) return 'went';
    return !isTold || cleared[run] - dispatched[run] < leastWait ? 'cancelled' : 'stayed';
  };
});

/** areas.sql counts these by their index. */
export const DUE_OUTCOMES = ['took', 'busy', 'stayed', 'not-sent'] as const;

export interface FirstDue {
  /** A key of `stationsOf(plan).all`. */
  station: number;
  outcome: (typeof DUE_OUTCOMES)[number];
}

/**
 * What the first due of a function did about a call. Any unit of that function at its station stands for it. Null where
 * that cannot be told: the call has no box or no time, the card has no such unit, or the records never name it.
 */
export const firstDueFinder = planStage((plan, db: Database): ((call: number, fn: number) => FirstDue | null) => {
  const [history, { all, ofRun, serves }, { box }] = [historyOf(plan), unitsOf(plan), callPlacesOf(plan)];
  const [cards, isBusy, outcomeOf, { byId }] = [
    cardOrdersOf(plan, db),
    busyTest(plan),
    runOutcomes(plan),
    stationsOf(plan),
  ];
  const recorded = new Set(all.map(({ unit }) => unit?.unit));
  return (call, fn) => {
    const order = cards[box[call]]?.[periodOf(history.received[call])][fn] ?? [];
    const due = order.filter((unit) => unit.station === order[0].station && recorded.has(unit.unit));
    const station = byId.get(due[0]?.station)?.key;
    if (station === undefined || Number.isNaN(history.received[call])) return null;
    const runs = runsOfCall(history, call).filter((run) => serves[history.unit[run]].includes(fn));
    const own = runs.filter((run) => all[ofRun[run]].station === station);
    if (own.some((run) => outcomeOf(run) !== 'stayed')) return { station, outcome: 'took' };
    const moment = history.received[call] + (earliest(history.dispatched, runs) || 0);
    const outcome = due.every((unit) => isBusy(unit, moment)) ? 'busy' : own.length > 0 ? 'stayed' : 'not-sent';
    return { station, outcome };
  };
});
