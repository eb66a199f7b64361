import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { earliest, everyRunOf, firstUnitsOf, fullAlarmsOf, runsOfCall, type Responses } from './responses';
import type { Interval, Subject } from './types';
import { unitsOf } from './units';

/** What stands in a table for an interval that is left out. intervals.sql counts each. */
const [MISSING, ZERO_OR_LESS, OVER_LIMIT] = [-1, -2, -3];

const coded = (seconds: number, kept = seconds): number =>
  Number.isNaN(seconds) ? MISSING : seconds <= 0 ? ZERO_OR_LESS : Number.isNaN(kept) ? OVER_LIMIT : seconds;

/** In seconds, and below zero where it is left out. Handling is by call, and the others are by run. */
export const intervalsOf = planStage((plan): Record<Interval, Float64Array> => {
  const history = historyOf(plan);
  const { received, dispatched, enRoute, arrived, turnout, travel } = history;
  return {
    handling: received.map((_, call) => coded(earliest(dispatched, runsOfCall(history, call)))),
    turnout: turnout.map((kept, run) => coded(enRoute[run] - dispatched[run], kept)),
    travel: travel.map((kept, run) => coded(arrived[run] - enRoute[run], kept)),
    total: arrived.map((seconds) => coded(seconds)),
  };
});

const RESPONSES: Record<Subject, (plan: Plan) => Responses> = {
  first: firstUnitsOf,
  alarm: fullAlarmsOf,
  every: everyRunOf,
};

function columnsOf(plan: Plan, { function: fn, call, run }: Responses): Columns {
  const [{ handling, turnout, travel, total }, { all, ofRun }, { firstOfCall }] = [
    intervalsOf(plan),
    unitsOf(plan),
    historyOf(plan),
  ];
  const [calls, runs] = [new Int32Array(call), new Int32Array(run)];
  const ofRuns = (seconds: Float64Array): Float64Array =>
    new Float64Array(runs).map((_, row) => (runs[row] < 0 ? MISSING : seconds[runs[row]]));
  const units = runs.map((one) => (one < 0 ? -1 : ofRun[one]));
  return {
    function_key: new Int32Array(fn),
    call_key: calls,
    has_runs: calls.map((one) => Number(firstOfCall[one + 1] > firstOfCall[one])),
    unit_key: units,
    station_key: units.map((key) => (key < 0 ? -1 : all[key].station)),
    handling: new Float64Array(calls).map((_, row) => handling[calls[row]]),
    turnout: ofRuns(turnout),
    travel: ofRuns(travel),
    total: ofRuns(total),
  };
}

/** Loads one subject's times for every function at once, and gives the table's name. */
export function loadTimes(db: Database, plan: Plan, subject: Subject): string {
  const [name, rows] = [`history_${subject}`, RESPONSES[subject](plan)];
  db.keep(name, [rows, intervalsOf(plan), unitsOf(plan)], () => columnsOf(plan, rows));
  return name;
}
