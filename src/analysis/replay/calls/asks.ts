import { historyOf, type History } from '../../../county/history/runs';
import { functionsOfType } from '../../../county/history/units';
import { planStage } from '../../../county/plan-stage';
import { rosterOf } from '../../../county/roster';
import { compareFunctions } from '../../../plan/functions';
import { groupBy } from '../../../plan/group';
import { HOUR } from '../../../plan/stamps';
import { figureOf } from '../../../plan/standards/figures';
import type { Counts, Plan } from '../../../plan/types';
import { median } from '../../calibration/statistics';
import { rosterFunction } from '../../dispatch/call';
import { runOutcomes } from '../../history/first-due';
import { earliest, runsOfCall } from '../../history/responses';
import { Numbering } from '../numbering';

/** What each call of the history asks for. An ask is one unit that was really dispatched. */
export interface Asks {
  /** The roster's. */
  functions: readonly string[];
  /** By call: the wall clock at its first dispatch. NaN for one that cannot be replayed, having no date or no run. */
  start: Float64Array;
  /** By call, an index of `counts`. */
  countsOf: Int32Array;
  counts: Counts[];
  /** A call's asks are those from `first[call]` up to the next call's: by function, and then in order of arrival. */
  first: Int32Array;
  function: Int32Array;
  run: Int32Array;
  arrives: Uint8Array;
  /** How long the real unit stayed: from its arrival, or if it never arrived, from its dispatch. */
  seconds: Float64Array;
  /** By call, the stay of a unit of some function that it did not really get: its shortest. */
  spareArrives: Uint8Array;
  spareSeconds: Float64Array;
  /** By run: an index of `functions`, or -1. */
  functionOfRun: Int32Array;
  /** By run: 1 where its clearing is missing or past the limit, so that its stay is assumed. */
  isAssumed: Uint8Array;
  /** By run: for one that never turned out, the seconds until another of its function was sent. Otherwise NaN. */
  replacedAfter: Float64Array;
}

/** For records that have no clearing at all. */
const USUAL_STAY = { arrived: 1200, cancelled: 300 };

/** A unit of several functions went as the one that the records name, else as the first on the form. */
function functionsOfUnits(plan: Plan, { units }: History): number[] {
  const roster = rosterOf(plan);
  return units.map(({ cadName, unitType, functions }) => {
    const own = !cadName && functions.length === 0 ? ['Engine'] : functions.toSorted(compareFunctions);
    const named = unitType ? functionsOfType(unitType).filter((fn) => own.includes(fn)) : [];
    return (
      [...named, ...own].map((fn) => roster.functions.indexOf(rosterFunction(plan, fn))).find((key) => key >= 0) ?? -1
    );
  });
}

/** By run. One whose clearing cannot be believed gets the median of its function. */
function staysOf(
  plan: Plan,
  history: History,
  functionOfRun: Int32Array,
): [seconds: Float64Array, isAssumed: Uint8Array] {
  const { dispatched, arrived, cleared } = history;
  const longest = figureOf(plan.settings, 'history.most-committed') * HOUR;
  const seconds = cleared.map((end, run) => end - (Number.isNaN(arrived[run]) ? dispatched[run] : arrived[run]));
  const isAssumed = Uint8Array.from(seconds, (stay) => Number(!(stay >= 0 && stay <= longest)));
  const alike = groupBy(seconds.keys(), (run) => 2 * functionOfRun[run] + Number(Number.isNaN(arrived[run])));
  for (const runs of alike.values()) {
    const known = runs.filter((run) => !isAssumed[run]).map((run) => seconds[run]);
    const usual =
      known.length > 0 ? median(known) : USUAL_STAY[Number.isNaN(arrived[runs[0]]) ? 'cancelled' : 'arrived'];
    for (const run of runs) if (isAssumed[run]) seconds[run] = usual;
  }
  return [seconds, isAssumed];
}

/** Units that are sent sooner after one another than this were sent together. */
const TOGETHER_SECONDS = 60;

function replacements(plan: Plan, history: History, functionOfRun: Int32Array): Float64Array {
  const [outcomeOf, { dispatched }] = [runOutcomes(plan), history];
  const after = new Float64Array(history.count).fill(NaN);
  for (let call = 0; call < history.received.length; call++) {
    const runs = runsOfCall(history, call);
    if (!runs.some((run) => outcomeOf(run) === 'stayed')) continue;
    const unclaimed = new Set(
      runs.filter((run) => !Number.isNaN(dispatched[run])).sort((a, b) => dispatched[a] - dispatched[b]),
    );
    for (const run of [...unclaimed].filter((one) => outcomeOf(one) === 'stayed')) {
      const next = [...unclaimed].find(
        (other) =>
          functionOfRun[other] === functionOfRun[run] && dispatched[other] >= dispatched[run] + TOGETHER_SECONDS,
      );
      if (next !== undefined && unclaimed.delete(next)) after[run] = dispatched[next] - dispatched[run];
    }
  }
  return after;
}

/**
 * With `drawsNoShows`, a unit that never turned out and was replaced is no ask of its own, since the replay then has
 * its own failures and replaces them.
 */
export const asksOf = planStage((plan: Plan, drawsNoShows: boolean): Asks => {
  const [history, { functions }] = [historyOf(plan), rosterOf(plan)];
  const { received, dispatched, arrived, unit, units } = history;
  const ofUnit = functionsOfUnits(plan, history);
  const functionOfRun = unit.map((key) => ofUnit[key]);
  const [stays, isAssumed] = staysOf(plan, history, functionOfRun);
  const replacedAfter = replacements(plan, history, functionOfRun);
  const arrives = (run: number): number => Number(!Number.isNaN(arrived[run]));
  const isSameUnit = (a: number, b: number): boolean =>
    units[unit[a]].name !== '' && units[unit[a]].name === units[unit[b]].name;

  const calls = received.length;
  const [start, spareSeconds, spareArrives] = [
    new Float64Array(calls).fill(NaN),
    new Float64Array(calls),
    new Uint8Array(calls),
  ];
  const [first, countsOf, patterns, asked] = [
    new Int32Array(calls + 1),
    new Int32Array(calls),
    new Numbering<string>(),
    [] as number[],
  ];
  for (let call = 0; call < calls; call++) {
    const runs = runsOfCall(history, call);
    const own = runs
      .filter((run) => functionOfRun[run] >= 0 && !(drawsNoShows && replacedAfter[run] > 0))
      .sort(
        (a, b) => functionOfRun[a] - functionOfRun[b] || arrives(b) - arrives(a) || arrived[a] - arrived[b] || a - b,
      )
      .filter((run, i, all) => !all.some((other, j) => j < i && isSameUnit(run, other)));
    first[call + 1] = asked.push(...own);
    countsOf[call] = patterns.of(own.map((run) => functionOfRun[run]).join());
    if (runs.length === 0) continue;
    start[call] = received[call] + (earliest(dispatched, runs) || 0);
    const spare = runs.reduce((a, b) => ((arrives(b) - arrives(a) || stays[a] - stays[b]) > 0 ? b : a));
    [spareArrives[call], spareSeconds[call]] = [arrives(spare), stays[spare]];
  }
  const countsIn = (pattern: string): Counts =>
    Object.fromEntries(
      [...groupBy(pattern ? pattern.split(',') : [], Number)].map(([fn, all]) => [functions[fn], all.length]),
    );
  return {
    ...{ functions, start, countsOf, first, spareArrives, spareSeconds, functionOfRun, isAssumed, replacedAfter },
    counts: patterns.all.map(countsIn),
    function: Int32Array.from(asked, (run) => functionOfRun[run]),
    run: Int32Array.from(asked),
    arrives: Uint8Array.from(asked, arrives),
    seconds: Float64Array.from(asked, (run) => stays[run]),
  };
});
