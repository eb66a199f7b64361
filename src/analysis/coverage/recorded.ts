import { scopeOf } from '../../county/demand/areas';
import { placesOf } from '../../county/demand/places';
import { callsPassing, unitsServing } from '../../county/history/filter';
import { historyOf, type History } from '../../county/history/runs';
import { periodOfStamp } from '../../plan/alarms';
import type { Plan } from '../../plan/types';
import type { Goal } from './goal';
import type { Conditions, Recorded } from './types';

/** By call, 1 where it is in the area. A call that is not placed is in only the whole county. */
function callsInArea(plan: Plan, { area }: Conditions): Uint8Array {
  if (!area) return new Uint8Array(plan.calls.length).fill(1);
  if (plan.calls.every(({ lon }) => lon === null)) return new Uint8Array(plan.calls.length);
  const places = placesOf(plan, 'calls');
  const { holds } = scopeOf(plan, places, area);
  let place = places.firstPoint;
  return Uint8Array.from(plan.calls, ({ lon, lat }) => (lon === null || lat === null ? 0 : holds[place++]));
}

function nthToArrive(history: History, call: number, serves: Uint8Array, nth: number): number | undefined {
  const { firstOfCall, unit, arrived, dispatched } = history;
  const runs: number[] = [];
  for (let run = firstOfCall[call]; run < firstOfCall[call + 1]; run++)
    if (serves[unit[run]] && !Number.isNaN(arrived[run])) runs.push(run);
  return runs.sort((a, b) => arrived[a] - arrived[b] || dispatched[a] - dispatched[b])[nth - 1];
}

/**
 * How the emergencies on record did against a goal in minutes. Null where the records cannot say, as for any goal that
 * counts firefighters or a whole alarm.
 */
export function recordedShare(plan: Plan, conditions: Conditions, goal: Goal): Recorded | null {
  const { wanted, scale, limit, turnout } = goal;
  if (scale !== 'minutes' || limit === null || wanted.kind !== 'units' || plan['unit-runs'].length === 0) return null;
  const history = historyOf(plan);
  const [passes, inArea] = [callsPassing(plan, { emergencies: true }), callsInArea(plan, conditions)];
  const serves = unitsServing(plan, wanted.function);
  // Only turnout differs by the hour in the model, so only then are the records narrowed to match.
  const period = turnout ? (conditions.period ?? 'day') : null;
  let [calls, inTime] = [0, 0];
  for (let call = 0; call < passes.length; call++) {
    if (!passes[call] || !inArea[call] || (period && periodOfStamp(history.received[call]) !== period)) continue;
    const run = nthToArrive(history, call, serves, wanted.count);
    const seconds = run === undefined ? NaN : history.travel[run] + (turnout ? history.turnout[run] : 0);
    if (Number.isNaN(seconds)) continue;
    calls++;
    if (seconds <= limit * 60 + 1e-9) inTime++;
  }
  const emergencies = plan.settings.emergencyPriorities.length > 0;
  return calls > 0 ? { share: inTime / calls, calls, emergencies, period } : null;
}
