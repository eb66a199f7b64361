import { groupBy } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import { counted, listed } from '../../plan/words';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import type { LoadedCall } from './loaded-call';

const URGENT = /^(emergen(cy|t)|hot|urgent|high|immediate|code ?3|lights|echo|delta|charlie|life)/i;
/** Runs of one urgency are within this of each other's time. Those without a siren take a good deal longer. */
const AS_QUICK = 1.15;
const LEAST_RUNS = 20;
const MOST_PRIORITIES = 30;

function medianTravel(calls: readonly LoadedCall[]): number {
  const times = calls.flatMap(({ runs = [] }) =>
    runs.flatMap(({ en_route, arrived }) =>
      en_route !== null && arrived !== null && arrived > en_route ? arrived - en_route : [],
    ),
  );
  return times.length < LEAST_RUNS ? NaN : Float64Array.from(times).sort()[times.length >> 1];
}

/** Counties number their priorities in both directions, so the likeliest are those whose words or times say so. */
export function askOfPriorities(row: Conversion, calls: LoadedCall[]): void {
  const groups = groupBy(calls, ({ priority }) => priority);
  const all = [...groups.keys()].filter(Boolean).sort(compareIds);
  if (all.length < 2 || all.length > MOST_PRIORITIES) return;
  const medians = all.map((priority) => medianTravel(groups.get(priority) ?? []));
  const quickest = Math.min(...medians.filter(Number.isFinite));
  const worded = all.filter((priority) => URGENT.test(priority));
  const likeliest = worded.length ? worded : all.filter((_, i) => medians[i] <= quickest * AS_QUICK);
  const optionOf = (some: string[]): { value: string; label: string; effect: string } => ({
    value: some.length === all.length ? 'all' : some.join('+'),
    label:
      some.length === all.length
        ? 'All of them'
        : `${some.length > 1 ? 'Priorities' : 'Priority'} ${listed(some.map(quoted))}`,
    effect: `${counted(
      some.reduce((sum, one) => sum + (groups.get(one)?.length ?? 0), 0),
      'call',
    )} would be held to the targets.`,
  });
  const given = row.answers.emergency?.split('+').filter((one) => all.includes(one)) ?? [];
  const sets = [likeliest, all, given, ...all.map((one) => [one])].filter(({ length }) => length);
  const options = [...new Map(sets.map(optionOf).map((option) => [option.value, option])).values()];
  const answer = row.ask({ key: 'emergency', text: 'Which priorities are emergencies?', options });
  const chosen = answer === 'all' ? [] : (sets.find((some) => some.join('+') === answer) ?? []);
  for (const priority of chosen) for (const call of groups.get(priority) ?? []) call.isEmergency = true;
}
