import { ALARMS } from '../../plan/schema';
import type { Alarm, Period } from '../../plan/types';
import { parseRank } from './numbers';

/** `2`, `2nd`, `Second Alarm`, `2A`, `W` or `Working Fire`. */
export function parseAlarm(cell: string): Alarm | null {
  if (/^(w|wf|working( fire)?)$/i.test(cell)) return 'W';
  const level = String(parseRank(cell.replace(/^alarm\s*|\s*alarm$|(?<=\d)a$/gi, '')));
  return ALARMS.find((alarm) => alarm === level) ?? null;
}

/** Blank for all hours, and null for what is no time of day. */
export function parsePeriod(written: string): Period | '' | null {
  const cell = written.replace(/\.$/, '');
  if (/^(d|days?|daytime)$/i.test(cell)) return 'day';
  if (/^(n|nights?|night ?time)$/i.test(cell)) return 'night';
  return /^(|\*|all|any|both|always|24\/7|24 ?h(ou)?rs?|day ?(\/|&|and) ?night)$/i.test(cell) ? '' : null;
}
