import { assignAgency, assignBox, removeTalkgroup, rezone, saveTalkgroup } from '../../analysis/zones/assign';
import type { Change } from '../../plan/edits';
import type { Talkgroup } from '../../plan/types';
import { onPlan, type Workbench } from '../workbench';

export const moveAgency = onPlan(assignAgency);

export const moveBox = onPlan(assignBox);

/** With null for `was` it adds a primary talkgroup, and with null for `now` it removes one. */
export function changeTalkgroup({ plan }: Workbench, was: string | null, now: Talkgroup | null): Change {
  return now ? saveTalkgroup(plan, was, now) : removeTalkgroup(plan, was ?? '');
}

/** Puts each agency on its suggested talkgroup, and every box back with its agency. */
export function adoptSuggestion({ plan }: Workbench, talkgroups: [agency: string, talkgroup: string][]): Change {
  return rezone(plan, new Map(talkgroups));
}
