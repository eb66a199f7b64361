import { readPreference, writePreference } from '../../state/preferences';
import { session } from '../../state/session.svelte';
import { toasts } from '../../state/toasts.svelte';
import type { Action } from './actions';
import { EMPTY_BOARD, parseBoard, type Board, type BoardSettings, type UnitState } from './board';

/** Weeks of fires, and well within what a browser stores. */
const MOST_LOG_LINES = 5000;

const UNSTORED =
  'This browser is not storing the board, so a reload or a crash would lose it. Export the log to keep a record.';
const UNREADABLE =
  'The stored board is damaged, or from a newer Boxcard, so this one starts empty. Enter the units again.';

interface Held {
  board: Board;
  problem: string;
}

function read(key: string): Held {
  const text = readPreference(key);
  const board = text === null ? EMPTY_BOARD : parseBoard(text);
  return { board: board ?? EMPTY_BOARD, problem: board ? '' : UNREADABLE };
}

/** The open plan's board. It is this browser's, and no part of the plan. */
class BoardStore {
  /** The boards that have changed during this visit, which storage may have refused. */
  #changed = $state.raw<Record<string, Held>>({});
  readonly #key = $derived(`board.${session.planId}`);
  readonly #held = $derived(this.#changed[this.#key] ?? read(this.#key));

  /** Without the states of units that the plan no longer has, which are `strays`. */
  readonly board: Board = $derived({
    ...this.#held.board,
    units: this.#held.board.units.filter((state) => this.#isKnown(state)),
  });
  readonly strays = $derived(this.#held.board.units.filter((state) => !this.#isKnown(state)).map(({ unit }) => unit));
  readonly problem = $derived(this.#held.problem);

  constructor() {
    // Another tab, such as a wall display, shows the same board.
    addEventListener('storage', ({ key }) => {
      const name = key?.replace(/^boxcard\./, '');
      if (name?.startsWith('board.')) this.#changed = { ...this.#changed, [name]: read(name) };
    });
  }

  /** Does some things as one step, logs them, and offers to undo them. */
  act(...actions: Action[]): void {
    const now = Date.now();
    const before = this.#held;
    let { board } = before;
    const texts = actions.map((action) => {
      const [next, text] = action(board, now);
      board = next;
      return text;
    });
    this.#store(board, texts, now);
    const after = this.#held;
    const undo = (): void => {
      if (this.#held !== after) return toasts.tell('The board has changed since, so that cannot be undone.');
      this.#store({ ...before.board, log: after.board.log }, [`Undone: ${texts.join(' ')}`], Date.now());
    };
    toasts.tell(texts.join(' '), { label: 'Undo', run: undo });
  }

  set(settings: Partial<BoardSettings>): void {
    const { board } = this.#held;
    this.#store({ ...board, settings: { ...board.settings, ...settings } }, [], Date.now());
  }

  #store(next: Board, texts: string[], at: number): void {
    const key = this.#key;
    const board = { ...next, log: [...next.log, ...texts.map((text) => ({ at, text }))].slice(-MOST_LOG_LINES) };
    const unreadable = this.#held.problem === UNREADABLE && readPreference(key);
    if (unreadable) writePreference(`unreadable-${key}`, unreadable);
    const problem = writePreference(key, JSON.stringify(board)) ? '' : UNSTORED;
    this.#changed = { ...this.#changed, [key]: { board, problem } };
  }

  #isKnown(state: UnitState): boolean {
    if (!session.isOpen) return true;
    const { units, stations } = session.plan;
    return (
      units.some(({ unit }) => unit === state.unit) && (!('to' in state) || stations.some(({ id }) => id === state.to))
    );
  }
}

export const store = new BoardStore();
