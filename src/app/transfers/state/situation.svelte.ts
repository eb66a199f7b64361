import type { Limits, Situation } from '../../../analysis/transfers/types';
import { session } from '../../state/session.svelte';
import { weighingOf } from '../../state/weighing';
import { unitsOn } from './actions';
import { minuteOfDayAt, now } from './clock';
import { lockedUnits, movesOf, namesIn } from './status';
import { store } from './store.svelte';

/** The board as the engine is asked about it. */
class Asked {
  /** Only day and night matter, so the engine is not asked again every minute. */
  readonly #minuteOfDay = $derived(Math.floor(minuteOfDayAt(now()) / 60) * 60);

  readonly cover = $derived.by(() => {
    const { watches, weigh } = store.board.settings;
    const known = watches?.filter((watch) => session.plan.functions.includes(watch.function));
    return { watches: known?.length ? known : undefined, weigh: weighingOf(weigh) };
  });

  readonly situation: Situation = $derived.by(() => {
    const { board } = store;
    return {
      ...this.cover,
      minuteOfDay: this.#minuteOfDay,
      busy: namesIn(board, 'committed', 'busy', 'out-of-service'),
      moved: movesOf(board),
      incidents: board.incidents.map(({ id, address, type, alarm }) => ({
        address,
        type,
        alarm,
        assigned: unitsOn(board, id),
      })),
    };
  });

  readonly limits: Limits = $derived.by(() => {
    const { keepNextAlarm, longestMiles, agencyKeeps, leastGain = 'suggested' } = store.board.settings;
    return { keepNextAlarm, longestMiles, agencyKeeps, leastGain, locked: lockedUnits(store.board) };
  });
}

export const asked = new Asked();
