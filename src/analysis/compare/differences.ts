import { describeChange, describeSetting, settingTitle } from '../../plan/proposals/describe';
import { patchBetween, settingsBetween } from '../../plan/proposals/record';
import { bySubject, subjectTitle } from '../../plan/proposals/subjects';
import { ROLES, rowsOf, TABLES } from '../../plan/schema';
import type { Plan, Settings } from '../../plan/types';
import { counted } from '../../plan/words';
import { combineRelistings, type ChangedSubject } from './relistings';
import type { Difference } from './types';

/** Past this, a table was loaded anew, and a list would tell nothing. */
const MOST_OF_A_TABLE = 500;

export function changedSubjects(before: Plan, after: Plan): ChangedSubject[] {
  return ROLES.flatMap((role) => {
    const patch = patchBetween(role, rowsOf(before, role), rowsOf(after, role));
    if (!patch) return [];
    const [removed, added] = [bySubject(role, patch.removed), bySubject(role, patch.added)];
    const keys = [...new Set([...added.keys(), ...removed.keys()])];
    return keys.map((key) => ({ role, before: removed.get(key) ?? [], after: added.get(key) ?? [] }));
  });
}

export function differencesOf(subjects: readonly ChangedSubject[], was: Settings, now: Settings): Difference[] {
  const { combined, rest } = combineRelistings(subjects);
  const inTables = ROLES.flatMap((role): Difference[] => {
    const own = rest.filter((subject) => subject.role === role);
    if (own.length > MOST_OF_A_TABLE) {
      return [{ table: role, title: TABLES[role].label, change: counted(own.length, 'difference') }];
    }
    const described = own.map(({ before, after }) => ({
      table: role,
      title: subjectTitle(role, after[0] ?? before[0]),
      change: describeChange(role, before, after),
    }));
    // The segments of a closed road all read alike.
    const distinct = new Map(described.map((one) => [`${one.title}\n${one.change}`, one]));
    return [...combined.filter(({ table }) => table === role), ...distinct.values()];
  });
  const inSettings = Object.entries(settingsBetween(was, now).after).map(([key, value]): Difference => {
    return { table: 'settings', title: settingTitle(key as keyof Settings), change: describeSetting(value) };
  });
  return [...inTables, ...inSettings];
}
