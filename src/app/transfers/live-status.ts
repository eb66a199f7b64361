import type { UnitStatus } from '../../analysis/dispatch/types';
import { isEmpty } from './state/board';
import { dispatchStatus } from './state/status';
import { store } from './state/store.svelte';

/** Whether the transfer board has an incident, or any unit that is not simply at home. Reactive. */
export function boardIsBusy(): boolean {
  return !isEmpty(store.board);
}

/** The board's open incidents, unavailable units and accepted moves, as plain data; null when it is empty. Reactive. */
export function liveStatus(): UnitStatus | null {
  return boardIsBusy() ? dispatchStatus(store.board) : null;
}
