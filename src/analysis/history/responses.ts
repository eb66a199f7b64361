import { firstToArrive, historyOf, type History } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { figureOf } from '../../plan/standards/figures';
import { ANY, unitsOf } from './units';

/** Rows that each name one run of a call, under one function. */
export interface Responses {
  function: Int32Array;
  call: Int32Array;
  /** -1 where the unit that was wanted never arrived. */
  run: Int32Array;
}

type Rows = Record<'call' | 'run', number[]>;

const blankRows = (functions: string[]): Rows[] => functions.map(() => ({ call: [], run: [] }));

/** Sorted by function, which lets DuckDB skip the other functions' rows. */
function joined(byFunction: Rows[]): Responses {
  const count = byFunction.reduce((sum, { call }) => sum + call.length, 0);
  const all = { function: new Int32Array(count), call: new Int32Array(count), run: new Int32Array(count) };
  let row = 0;
  byFunction.forEach(({ call, run }, key) => {
    all.call.set(call, row);
    all.run.set(run, row);
    all.function.fill(key, row, (row += call.length));
  });
  return all;
}

/** Every run, once for each function that its unit serves. */
export const everyRunOf = planStage((plan): Responses => {
  const [history, { functions, serves }] = [historyOf(plan), unitsOf(plan)];
  const rows = blankRows(functions);
  history.unit.forEach((unit, run) => {
    for (const fn of serves[unit]) {
      rows[fn].call.push(history.call[run]);
      rows[fn].run.push(run);
    }
  });
  return joined(rows);
});

/** For each call and each function that was sent to it, the first to arrive. Under `ANY`, every call has a row. */
export const firstUnitsOf = planStage((plan): Responses => {
  const [history, { functions, serves }] = [historyOf(plan), unitsOf(plan)];
  const rows = blankRows(functions);
  const add = (call: number, fn: number): void => {
    if (rows[fn].call.at(-1) === call) return;
    rows[fn].call.push(call);
    rows[fn].run.push(firstToArrive(history, call, (run) => serves[history.unit[run]].includes(fn)));
  };
  for (let call = 0; call < history.received.length; call++) {
    add(call, ANY);
    for (let run = history.firstOfCall[call]; run < history.firstOfCall[call + 1]; run++)
      for (const fn of serves[history.unit[run]]) add(call, fn);
  }
  return joined(rows);
});

export function runsOfCall({ firstOfCall }: History, call: number): number[] {
  const runs = [];
  for (let run = firstOfCall[call]; run < firstOfCall[call + 1]; run++) runs.push(run);
  return runs;
}

/** NaN when none of the runs has the stamp. */
export function earliest(stamps: Float64Array, runs: readonly number[]): number {
  return runs.reduce((least, run) => (stamps[run] < least || Number.isNaN(least) ? stamps[run] : least), NaN);
}

/**
 * For each call that was first sent several units, the run that made up that number on scene. A unit sent later, in
 * place of one that did not turn out, counts toward it.
 */
export const fullAlarmsOf = planStage((plan): Responses => {
  const [history, { ofRun }, firsts] = [historyOf(plan), unitsOf(plan), firstUnitsOf(plan)];
  const { dispatched, arrived } = history;
  const least = figureOf(plan.settings, 'history.alarm-units');
  const window = figureOf(plan.settings, 'history.alarm-window') * 60;
  const onceEach = (runs: number[]): number[] =>
    runs.filter((run, i) => runs.findIndex((other) => ofRun[other] === ofRun[run]) === i);
  const completedBy = new Map<number, number>();
  for (let call = 0; call < history.received.length; call++) {
    const runs = runsOfCall(history, call);
    if (runs.length < least) continue;
    const start = earliest(dispatched, runs);
    const sent = onceEach(runs.filter((run) => dispatched[run] <= start + window)).length;
    if (sent < least) continue;
    const came = runs.filter((run) => !Number.isNaN(arrived[run])).sort((a, b) => arrived[a] - arrived[b]);
    completedBy.set(call, onceEach(came)[sent - 1] ?? -1);
  }
  const isAlarm = (_: number, row: number): boolean => completedBy.has(firsts.call[row]);
  const call = firsts.call.filter(isAlarm);
  return { function: firsts.function.filter(isAlarm), call, run: call.map((one) => completedBy.get(one) ?? -1) };
});
