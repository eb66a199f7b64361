import type { Plan, Role } from '../../plan/types';
import { changedSubjects, differencesOf } from '../compare/differences';
import type { Difference } from '../compare/types';

/** These have pages of their own. */
const SHOWN_ELSEWHERE: Role[] = ['boxes', 'special-boxes', 'guide'];

/** What differs besides boxes and the guide. */
export function otherChanges(before: Plan, after: Plan): Difference[] {
  const subjects = changedSubjects(before, after).filter(({ role }) => !SHOWN_ELSEWHERE.includes(role));
  return differencesOf(subjects, before.settings, after.settings);
}
