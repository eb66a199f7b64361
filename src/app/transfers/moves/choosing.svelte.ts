import type { Limits } from '../../../analysis/transfers/types';
import type { Move } from '../../../county/crews';
import { answer } from '../../state/answer.svelte';
import { session } from '../../state/session.svelte';
import { release, transfer } from '../state/actions';
import { asked } from '../state/situation.svelte';
import { store } from '../state/store.svelte';
import { choosesByCalls, Length } from './length.svelte';

const QUICK = { timeLimitSeconds: 3 };
const THOROUGH = { timeLimitSeconds: 20 };

/** A place on the curve, the agencies' lists, or the supervisor's own moves. */
type Choice = number | 'list' | Move[];

/** The recommendation, and the moves that the supervisor is looking at. Make one while a component starts. */
export class Choosing {
  readonly length = new Length();
  /** Null until it is known how long the units will be away. */
  readonly #limits: Limits | null = $derived.by(() => {
    const { minutes } = this.length;
    return minutes === undefined ? null : { ...asked.limits, minutes, byExpectedCalls: choosesByCalls() };
  });

  /** What was chosen holds only until a unit's status or a limit changes. */
  readonly #key = $derived(JSON.stringify([asked.situation, asked.limits, session.revision]));
  /** The supervisor's own moves hold for longer, since with a feed some unit's status is always changing. */
  readonly #ownKey = $derived(JSON.stringify([this.length.key, asked.limits, session.revision]));
  #picked = $state.raw<{ key: string; ownKey: string; pick: Choice } | null>(null);
  #thoroughFor = $state('');

  readonly best = answer(
    'transfers.best',
    () =>
      this.#limits && [
        asked.situation,
        this.#limits,
        { mostMoves: store.board.settings.mostMoves, ...(this.#thoroughFor === this.#key ? THOROUGH : QUICK) },
      ],
  );

  /** An agency's own list is offered first. */
  readonly pick: Choice = $derived.by(() => {
    if (this.#picked?.key === this.#key) return this.#stillThere(this.#picked.pick);
    const own = this.#picked?.ownKey === this.#ownKey ? this.#stillFree(this.#picked.pick) : [];
    if (own.length > 0) return own;
    return this.best.value?.list ? 'list' : (this.best.value?.chosen ?? 0);
  });

  /** Null while the recommendation is on its way: a stale one must never be read out. */
  readonly moves: Move[] | null = $derived.by(() => {
    const { pick, best } = this;
    if (Array.isArray(pick)) return pick;
    if (best.loading || !best.value) return null;
    return (pick === 'list' ? best.value.list : best.value.curve[pick])?.moves ?? [];
  });

  readonly effect = answer(
    'transfers.effect',
    () => this.moves && this.#limits && [asked.situation, this.#limits, this.moves],
  );
  readonly inStation = answer('transfers.unitsInStation', () => [asked.situation]);

  /** The supervisor's own moves outlast a tick of the clock, but the plan that a place on the curve is of may not. */
  #stillThere(pick: Choice): Choice {
    return typeof pick === 'number' ? Math.min(pick, this.best.value?.chosen ?? pick) : pick;
  }

  #stillFree(pick: Choice): Move[] {
    const isFree = ({ unit, to }: Move): boolean =>
      !asked.situation.busy.includes(unit) &&
      (this.inStation.value ?? []).some((one) => one.unit === unit && one.station !== to);
    return Array.isArray(pick) ? pick.filter(isFree) : [];
  }

  choose(pick: Choice): void {
    this.#picked = { key: this.#key, ownKey: this.#ownKey, pick };
  }

  searchFurther(): void {
    this.#thoroughFor = this.#key;
  }

  /** Puts a move in the place of one unit's, or at the end. With null it drops that unit's move. */
  change(unit: string, move: Move | null): void {
    const moves = (this.moves ?? []).map(({ unit, to }) => ({ unit, to }));
    const at = moves.findIndex((one) => one.unit === unit);
    this.choose(moves.toSpliced(at < 0 ? moves.length : at, 1, ...(move ? [{ unit: move.unit, to: move.to }] : [])));
  }

  /** Sending a unit to where it is already drops its move. */
  tryMove(move: Move): void {
    const isThere = this.inStation.value?.some(({ unit, station }) => unit === move.unit && station === move.to);
    this.change(move.unit, isThere ? null : move);
  }

  accept(moves: readonly Move[]): void {
    const { pick } = this;
    const goesHome = ({ unit, to }: Move): boolean =>
      session.plan.units.some((one) => one.unit === unit && one.station === to);
    const away = moves.filter((move) => !goesHome(move));
    store.act(...(away.length > 0 ? [transfer(away)] : []), ...moves.filter(goesHome).map(({ unit }) => release(unit)));
    const rest = Array.isArray(pick) ? pick.filter(({ unit }) => !moves.some((move) => move.unit === unit)) : [];
    if (rest.length > 0) this.choose(rest);
    else this.#picked = null;
  }
}
