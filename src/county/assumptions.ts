import type { Plan } from '../plan/types';
import { areaBoxesOf, DERIVED_BOXES } from './area-boxes';
import { ASSUMED_ROSTER, rosterOf } from './roster';

/** What a user should know of any result that rests on boxes and units. */
export function planAssumptions(plan: Plan): string[] {
  return [rosterOf(plan).assumed ? ASSUMED_ROSTER : '', DERIVED_BOXES[areaBoxesOf(plan).origin]].filter(Boolean);
}
