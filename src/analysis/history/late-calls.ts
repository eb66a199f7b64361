import { callPlacesOf } from '../../county/history/places';
import { historyOf } from '../../county/history/runs';
import { closedEdges } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import { travelGraphOf } from '../../county/travel/graph';
import { stationTimesOf } from '../../county/travel/times';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import { typesOf } from './calls';
import { firstDueFinder } from './first-due';
import { mainCause } from './main-cause';
import { earliest, firstUnitsOf, runsOfCall } from './responses';
import { targetsOf } from './targets';
import { CAUSES } from './types';
import { ANY, unitsOf } from './units';

interface Drive {
  /** A station's key, or -1. */
  from: number;
  call: number;
  /** By the travel model. NaN with no station, no place or no route. */
  seconds: number;
}

/** One search from each station serves all its drives. */
function timeDrives(plan: Plan, drives: Drive[]): void {
  const [{ edge, alongMiles }, { origins }, times] = [callPlacesOf(plan), stationsOf(plan), stationTimesOf(plan)];
  const known = drives.filter(({ from, call }) => from >= 0 && edge[call] >= 0);
  for (const [station, own] of groupBy(known, ({ from }) => from)) {
    const spots = own.map(({ call }) => ({ edge: edge[call], alongMiles: alongMiles[call] }));
    milesMatrix(travelGraphOf(plan), [origins[station]], spots, closedEdges(plan)).forEach((length, i) => {
      if (length < Infinity) own[i].seconds = times[station].travelSeconds(length);
    });
  }
}

/** The columns of `history_late`, which late.sql describes. */
export const lateColumns = planStage((plan, db: Database): Columns => {
  const [history, { all, ofRun, serves }, rows] = [historyOf(plan), unitsOf(plan), firstUnitsOf(plan)];
  const [targets, types, firstDue] = [targetsOf(plan, 'first'), typesOf(plan), firstDueFinder(plan, db)];
  const kindOf = (call: number): 'ems' | 'fire' => (types.isEms[types.keys[call]] ? 'ems' : 'fire');
  const calls = rows.call;
  const over = new Float64Array(calls).map((call, row) =>
    rows.run[row] >= 0 && history.arrived[rows.run[row]] > 0
      ? Math.max(0, history.arrived[rows.run[row]] - targets.total[kindOf(call)])
      : -1,
  );
  const late = [...over.keys()]
    .filter((row) => over[row] > 0)
    .map((row) => {
      const [call, run, fn] = [calls[row], rows.run[row], rows.function[row]];
      const due = firstDue(call, fn === ANY ? (serves[history.unit[run]][1] ?? ANY) : fn);
      const [came, nearest] = [all[ofRun[run]].station, due?.station ?? -1].map((from) => ({
        from,
        call,
        seconds: NaN,
      }));
      return { row, call, run, fn, outcome: due?.outcome, came, nearest };
    });
  timeDrives(
    plan,
    late.flatMap(({ came, nearest }) => [came, nearest]),
  );

  const [cause, passedOver] = [calls.map(() => -1), calls.map(() => 0)];
  for (const { row, call, run, fn, outcome, came, nearest } of late) {
    const sent = runsOfCall(history, call).filter((one) => serves[history.unit[one]].includes(fn));
    const isTimed = !Number.isNaN(history.turnout[run] + history.travel[run]);
    const main = mainCause({
      dispatched: earliest(history.dispatched, sent),
      enRoute: isTimed ? history.enRoute[run] : NaN,
      arrived: history.arrived[run],
      targets: { handling: targets.handling.fire, turnout: targets.turnout[kindOf(call)], travel: targets.travel.fire },
      expected: came.seconds,
      expectedOfFirstDue: nearest.seconds,
      excuse: outcome === 'busy' ? 'busy' : outcome === 'stayed' ? 'turnout' : null,
    });
    cause[row] = CAUSES.indexOf(main);
    passedOver[row] = Number(main === 'far' && nearest.seconds <= targets.travel.fire);
  }
  return {
    function_key: rows.function,
    call_key: calls,
    over_by: over,
    cause,
    passed_over: passedOver,
  };
});
