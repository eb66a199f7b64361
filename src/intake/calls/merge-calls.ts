import { matchAddress } from '../../address/match';
import { perText } from '../../cache/remember';
import { addressIndexOf } from '../../county/address-index';
import { Notes } from '../../formats/notes';
import type { Edit } from '../../plan/edits';
import { groupBy } from '../../plan/group';
import { secondsOf } from '../../plan/stamps';
import type { Call, Plan, UnitRun } from '../../plan/types';
import { counted } from '../../plan/words';
import type { LoadedTable } from '../types';
import { ANOTHER_CALL, datedId, ONE_CALL_SECONDS } from './convert-calls';
import type { LoadedCall } from './loaded-call';

/** An address that is not sure leaves the call off the map: it is never put at a guess. */
function placer(plan: Plan): (call: LoadedCall, tell: (kind: 'assumed' | 'warning', message: string) => void) => Call {
  const match = perText((address) => {
    const { status, places } = matchAddress(addressIndexOf(plan), address);
    return { status, position: status === 'matched' ? places[0].position : null };
  });
  return ({ lon, lat, weight, time, type, call, priority, address }, tell) => {
    const found = lon === null && address ? match(address) : null;
    const why = !found
      ? 'with no place'
      : found.status === 'ambiguous'
        ? 'whose address is ambiguous'
        : 'whose address is not on the map';
    if (found?.position) tell('assumed', 'Calls with no coordinates were placed by their address.');
    else if (lon === null) tell('warning', `Calls ${why} count for their times, but are on no map and in no box.`);
    return { lon: found?.position?.[0] ?? lon, lat: found?.position?.[1] ?? lat, weight, time, type, call, priority };
  };
}

/** Records with ids are added to the plan's, and a call that comes again is counted once. A plain list replaces them. */
export function mergeCalls(
  plan: Plan,
  parts: readonly LoadedTable<'calls'>[],
): { edits: Edit[]; parts: LoadedTable[] } {
  const hasIds = parts.some(({ rows }) => rows.some(({ call }) => call));
  const calls = hasIds ? plan.calls.filter(({ call }) => call) : [];
  const runsOf = groupBy(hasIds ? plan['unit-runs'] : [], ({ call }) => call);
  const indexes = new Map(calls.map(({ call }, index) => [call, index]));
  const [place, emergencies] = [placer(plan), new Set<string>()];
  const inEarlierLists = new Set<string>();
  const reported = parts.map((part, number) => {
    const notes = new Notes();
    if (!number && hasIds && calls.length < plan.calls.length)
      notes.add(
        'skipped',
        `The plan’s ${counted(plan.calls.length - calls.length, 'earlier call')} had no ids to tell them from these, and were replaced.`,
      );
    const keys: string[] = [];
    (part.rows as readonly LoadedCall[]).forEach((loaded, row) => {
      const call = place(loaded, (kind, message) => notes.add(kind, message, part.at[row]));
      if (loaded.isEmergency) emergencies.add(call.priority);
      if (!call.call) {
        const key = parts.length > 1 && call.time ? JSON.stringify(call) : '';
        if (inEarlierLists.has(key))
          return notes.add('skipped', 'Calls that an earlier file has too were skipped.', part.at[row]);
        if (key) keys.push(key);
        return void calls.push(call);
      }
      const namesake = calls[indexes.get(call.call) ?? -1];
      if (namesake && Math.abs(secondsOf(namesake.time) - secondsOf(call.time)) > ONE_CALL_SECONDS) {
        call.call = datedId(call.call, call.time);
        notes.add('assumed', ANOTHER_CALL, part.at[row]);
      }
      let runs = (loaded.runs ?? []).map((run): UnitRun =>
        run.call === call.call ? run : { ...run, call: call.call },
      );
      const index = indexes.get(call.call);
      if (index === undefined) indexes.set(call.call, calls.push(call) - 1);
      else {
        notes.add('repaired', 'Calls that were loaded before are counted once, with this file’s times.', part.at[row]);
        runs = [...runs, ...earlierRuns(calls[index], call, runsOf.get(call.call) ?? [], runs)];
        // A row for the whole call repeats the times of one of its units.
        if (runs.some(({ unit }) => unit)) runs = runs.filter(({ unit }) => unit);
        calls[index] = call.lon === null ? { ...call, lon: calls[index].lon, lat: calls[index].lat } : call;
      }
      if (runs.length) runsOf.set(call.call, runs);
    });
    for (const key of keys) inEarlierLists.add(key);
    return { ...part, notes: [...part.notes, ...notes.list()] };
  });
  const runs = calls.flatMap(({ call }) => runsOf.get(call) ?? []);
  const edits: Edit[] = [{ kind: 'replace-table', role: 'calls', rows: calls, source: parts[0].source }];
  if (runs.length || plan['unit-runs'].length) edits.push({ kind: 'replace-table', role: 'unit-runs', rows: runs });
  // What the user has set stands, unless they have just answered the question.
  const isAnswered = parts.some(
    ({ source }) => source?.answers?.emergency !== plan.sources.calls?.answers?.emergency && source?.answers?.emergency,
  );
  if (isAnswered || (emergencies.size && !plan.settings.emergencyPriorities.length && !plan['unit-runs'].length))
    edits.push({ kind: 'settings', values: { emergencyPriorities: [...emergencies].sort() } });
  return { edits, parts: reported };
}

/** The runs of units that the newer record lacks, as at the end of a month, timed from its own receipt. */
function earlierRuns(earlier: Call, later: Call, runs: readonly UnitRun[], newer: readonly UnitRun[]): UnitRun[] {
  const shift = secondsOf(earlier.time) - secondsOf(later.time) || 0;
  const moved = (seconds: number | null): number | null => (seconds === null ? null : seconds + shift);
  return runs
    .filter(({ unit }) => !newer.some((run) => run.unit === unit))
    .map((run) => ({
      ...run,
      dispatched: moved(run.dispatched),
      en_route: moved(run.en_route),
      arrived: moved(run.arrived),
      cleared: moved(run.cleared),
    }));
}
