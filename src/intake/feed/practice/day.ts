import { historyOf } from '../../../county/history/runs';
import type { LonLat } from '../../../geo/types';
import { InputError } from '../../../plan/errors';
import { groupBy, least } from '../../../plan/group';
import { DAY } from '../../../plan/stamps';
import type { Plan } from '../../../plan/types';
import { firstDispatch, type PracticeCall, type PracticeDay } from './calls';

/** The day of the history on which the roster's units spent the longest on calls. A run needs both its ends. */
export function busiestDay(plan: Plan): PracticeDay {
  const { received, firstOfCall, unit, units, dispatched, cleared } = historyOf(plan);
  const calls = plan.calls.flatMap(({ type, lon, lat }, call): PracticeCall[] => {
    const runs = [];
    for (let run = firstOfCall[call]; run < firstOfCall[call + 1]; run++) {
      const [from, to] = [received[call] + dispatched[run], received[call] + cleared[run]];
      // A unit that was never cleared in the records would make its day the busiest.
      if (units[unit[run]].unit && to > from && to - from < DAY)
        runs.push({ unit: units[unit[run]].name, dispatched: from, cleared: to });
    }
    const position: LonLat | null = lon === null || lat === null ? null : [lon, lat];
    return runs.length > 0 ? [{ type, position, received: received[call], runs }] : [];
  });
  if (calls.length === 0) {
    throw new InputError(
      'Practice needs past calls, with the times that the roster’s units were dispatched and cleared. Load them under Data.',
    );
  }
  const days = [...groupBy(calls, (call) => Math.floor(call.received / DAY)).values()];
  const seconds = (day: PracticeCall[]): number =>
    day.flatMap(({ runs }) => runs).reduce((sum, run) => sum + run.cleared - run.dispatched, 0);
  const busiest = least(days, (day) => -seconds(day)).sort((a, b) => a.received - b.received);
  return { calls: busiest, largestAt: firstDispatch(least(busiest, ({ runs }) => -runs.length)) };
}
