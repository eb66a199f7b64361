import { session } from '../state/session.svelte';

/** As `after` in the URL, where a blank is the open proposal. No proposal's name is only a space. */
export const ADOPTED = ' ';

export const hasHistory = (): boolean => session.plan.rowCounts['unit-runs'] > 0;
