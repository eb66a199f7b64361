import { answer } from '../../state/answer.svelte';
import { readPreference, writePreference } from '../../state/preferences';
import { session } from '../../state/session.svelte';
import { unitsOn } from '../state/actions';
import { MINUTE, now } from '../state/clock';
import { isSmallCall, namesIn } from '../state/status';
import { store } from '../state/store.svelte';

/** The engine is asked again only as often as this. */
const STEP_MINUTES = 5;

export const choosesByCalls = (): boolean => store.board.settings.weigh === undefined;

interface Given {
  /** The incidents and alarms that it was given for. */
  key: string;
  until: number;
  minutes: number;
}

function stored(name: string): Given | null {
  try {
    return JSON.parse(readPreference(name) ?? 'null') as Given | null;
  } catch {
    return null;
  }
}

/** How much longer the busy units will be away. Make one while a component starts. */
export class Length {
  readonly #name = $derived(`length.${session.planId}`);
  #given = $derived(store.isPractice ? null : stored(this.#name));
  /** Changes when an incident opens, closes or is upgraded. A feed's small calls come and go too often to count. */
  readonly key = $derived(
    JSON.stringify(
      store.board.incidents
        .filter((one) => !isSmallCall(store.board, one))
        .map(({ id, alarm, times }) => [id, alarm, times.dispatch]),
    ),
  );
  #expectedFor = $state('');

  readonly expected = answer('transfers.howLong', () => [
    store.board.incidents.map(({ id, type, alarm, times }) => ({
      type,
      alarm,
      units: unitsOn(store.board, id).length,
      elapsedMinutes: Math.max(0, Math.floor((now() - times.dispatch) / MINUTE / STEP_MINUTES) * STEP_MINUTES),
    })),
    namesIn(store.board, 'busy', 'out-of-service').length,
  ]);

  /** The supervisor's own figure counts down.  It lapses when it runs out, or the key changes. */
  readonly own: number | undefined = $derived.by(() => {
    const given = this.#given;
    if (given?.key !== this.key || !(given.until > now())) return undefined;
    return (
      given.minutes -
      Math.max(0, Math.floor((given.minutes - (given.until - now()) / MINUTE) / STEP_MINUTES)) * STEP_MINUTES
    );
  });

  /** Undefined while it is being worked out for other incidents, but not at a mere step of the clock. */
  readonly minutes = $derived(this.own ?? (this.#expectedFor === this.key ? this.expected.value?.minutes : undefined));

  constructor() {
    $effect(() => {
      if (!this.expected.loading) this.#expectedFor = this.key;
      if (this.#given && this.#given.key !== this.key) this.set(undefined);
    });
  }

  /** Undefined goes back to what is expected. */
  set(minutes: number | undefined): void {
    this.#given = minutes === undefined ? null : { key: this.key, until: now() + minutes * MINUTE, minutes };
    if (!store.isPractice) writePreference(this.#name, JSON.stringify(this.#given));
  }
}
