import { perObject } from '../../cache/remember';
import { stage } from '../../cache/stage';
import { secondsOf } from '../../plan/stamps';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { planStage } from '../plan-stage';
import { unitMatcher, type RecordedUnit } from './units';

/** The runs as columns, call by call. Times are seconds after the call was received, and NaN where none was recorded. */
export interface Runs {
  count: number;
  /** A call's runs are those from `firstOfCall[call]` up to the next call's. Calls are numbered as in `plan.calls`. */
  firstOfCall: Int32Array;
  call: Int32Array;
  /** An index of `History.units`. */
  unit: Int32Array;
  dispatched: Float64Array;
  enRoute: Float64Array;
  arrived: Float64Array;
  cleared: Float64Array;
}

export interface History extends Runs {
  /** By call: its wall-clock time, as in plan/stamps.ts, or NaN. */
  received: Float64Array;
  /** One for each name and unit type in the records. Two may be one unit of the roster, and then have one `name`. */
  units: RecordedUnit[];
  /** By run, in seconds. NaN when it is left out: a stamp is missing, or it is zero or less, or over the limit. */
  turnout: Float64Array;
  travel: Float64Array;
}

const receivedOf = perObject((calls: Plan['calls']) => Float64Array.from(calls, ({ time }) => secondsOf(time)));

/** A run whose call was removed from the table is no part of the history. */
const columnsOf = stage((calls: Plan['calls'], rows: Plan['unit-runs']): Runs & { names: [string, string][] } => {
  const indexes = new Map(calls.map(({ call }, index) => [call, index]));
  const callOf = Int32Array.from(rows, ({ call }) => (call ? (indexes.get(call) ?? -1) : -1));
  const firstOfCall = new Int32Array(calls.length + 1);
  for (const call of callOf) if (call >= 0) firstOfCall[call + 1]++;
  for (let call = 0; call < calls.length; call++) firstOfCall[call + 1] += firstOfCall[call];
  const count = firstOfCall[calls.length];
  const [dispatched, enRoute, arrived, cleared] = Array.from({ length: 4 }, () => new Float64Array(count));
  const [call, unit, next] = [new Int32Array(count), new Int32Array(count), firstOfCall.slice()];
  const [keys, names] = [new Map<string, Map<string, number>>(), [] as [string, string][]];
  rows.forEach((row, index) => {
    if (callOf[index] < 0) return;
    const run = next[callOf[index]]++;
    const byType = keys.get(row.unit) ?? new Map<string, number>();
    if (!byType.has(row.unit_type))
      keys.set(row.unit, byType.set(row.unit_type, names.push([row.unit, row.unit_type]) - 1));
    call[run] = callOf[index];
    unit[run] = byType.get(row.unit_type) ?? 0;
    dispatched[run] = row.dispatched ?? NaN;
    enRoute[run] = row.en_route ?? NaN;
    arrived[run] = row.arrived ?? NaN;
    cleared[run] = row.cleared ?? NaN;
  });
  return { count, firstOfCall, call, unit, dispatched, enRoute, arrived, cleared, names };
});

const intervals = stage(
  (from: Float64Array, to: Float64Array, mostMinutes: number) =>
    to.map((end, run) => (end > from[run] && end - from[run] <= mostMinutes * 60 ? end - from[run] : NaN)),
  4,
);

export const historyOf = planStage((plan): History => {
  const { names, ...runs } = columnsOf(plan.calls, plan['unit-runs']);
  const match = unitMatcher(plan);
  return {
    ...runs,
    received: receivedOf(plan.calls),
    units: names.map(([name, type]) => match(name, type)),
    turnout: intervals(runs.dispatched, runs.enRoute, figureOf(plan.settings, 'history.most-turnout')),
    travel: intervals(runs.enRoute, runs.arrived, figureOf(plan.settings, 'history.most-travel')),
  };
});

/** Of a call's runs that pass a test, the first to arrive, or -1. Of two that arrive together, the first dispatched. */
export function firstToArrive(history: Runs, call: number, passes: (run: number) => unknown): number {
  const { firstOfCall, arrived, dispatched } = history;
  let first = -1;
  for (let run = firstOfCall[call]; run < firstOfCall[call + 1]; run++) {
    if (Number.isNaN(arrived[run]) || !passes(run)) continue;
    if (first < 0 || (arrived[run] - arrived[first] || dispatched[run] - dispatched[first]) < 0) first = run;
  }
  return first;
}
