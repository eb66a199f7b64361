import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { earliest, everyRunOf, firstUnitsOf, fullAlarmsOf, runsOfCall, type Responses } from './responses';
import type { Interval, Subject } from './types';
import { unitsOf } from './units';

/** What stands in a table for an interval that is left out. intervals.sql counts each. */
const [MISSING, ZERO_OR_LESS, OVER_LIMIT, NO_ARRIVAL] = [-1, -2, -3, -4];

const coded = (seconds: number, kept = seconds): number =>
  Number.isNaN(seconds) ? MISSING : seconds <= 0 ? ZERO_OR_LESS : Number.isNaN(kept) ? OVER_LIMIT : Math.ceil(seconds);

/** In whole seconds, and below zero where it is left out. Handling is by call, and the others are by run. */
export const intervalsOf = planStage((plan): Record<Interval, Int32Array> => {
  const history = historyOf(plan);
  const { received, call, dispatched, enRoute, arrived, turnout, travel } = history;
  return {
    handling: new Int32Array(received.length).map((_, one) => coded(earliest(dispatched, runsOfCall(history, one)))),
    turnout: call.map((_, run) => coded(enRoute[run] - dispatched[run], turnout[run])),
    travel: call.map((_, run) => coded(arrived[run] - enRoute[run], travel[run])),
    total: call.map((_, run) => coded(arrived[run])),
  };
});

const RESPONSES: Record<Subject, (plan: Plan) => Responses> = {
  first: firstUnitsOf,
  alarm: fullAlarmsOf,
  every: everyRunOf,
};

function columnsOf(plan: Plan, rows: Responses): Columns {
  const { handling, turnout, travel, total } = intervalsOf(plan);
  const [{ all, ofRun }, { firstOfCall }] = [unitsOf(plan), historyOf(plan)];
  const ofRuns = (values: Int32Array): Int32Array => rows.run.map((run) => (run < 0 ? NO_ARRIVAL : values[run]));
  const units = rows.run.map((run) => (run < 0 ? -1 : ofRun[run]));
  return {
    function_key: rows.function,
    call_key: rows.call,
    has_runs: rows.call.map((call) => Number(firstOfCall[call + 1] > firstOfCall[call])),
    unit_key: units,
    station_key: units.map((key) => (key < 0 ? -1 : all[key].station)),
    handling: rows.call.map((call) => handling[call]),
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
