import { readPreference, writePreference } from '../../state/preferences';
import { session } from '../../state/session.svelte';
import { toasts } from '../../state/toasts.svelte';
import type { Action } from './actions';
import { EMPTY_BOARD, parseBoard, type Board, type BoardSettings, type UnitState } from './board';

/** Weeks of fires, and well within what a browser stores. */
const MOST_LOG_LINES = 5000;

const MOST_UNDOS = 50;

const UNSTORED =
  'This browser is not storing the board, so a reload or a crash would lose it. Export the log to keep a record.';
const UNREADABLE =
  'The stored board is damaged, or from a newer Boxcard, so this one starts empty. Enter the units again.';

interface Held {
  board: Board;
  problem: string;
}

/** Something done in this visit, and the board before it. */
interface Step {
  key: string;
  before: Board;
  text: string;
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
  #steps = $state.raw<Step[]>([]);
  readonly #key = $derived(`board.${session.planId}`);
  readonly #held = $derived(this.#changed[this.#key] ?? read(this.#key));

  /** Without the states of units that the plan no longer has, which are `strays`. */
  readonly board: Board = $derived({
    ...this.#held.board,
    units: this.#held.board.units.filter((state) => this.#isKnown(state)),
  });
  readonly strays = $derived(this.#held.board.units.filter((state) => !this.#isKnown(state)).map(({ unit }) => unit));
  readonly problem = $derived(this.#held.problem);
  readonly #lastStep = $derived(this.#steps.findLast(({ key }) => key === this.#key));
  /** What `undo` would take back. */
  readonly undoable = $derived(this.#lastStep?.text);

  constructor() {
    // Another tab, such as a wall display, shows the same board.
    addEventListener('storage', ({ key }) => {
      const name = key?.replace(/^boxcard\./, '');
      if (!name?.startsWith('board.')) return;
      this.#changed = { ...this.#changed, [name]: read(name) };
      // Going back from here would take the other tab's work with it.
      this.#steps = this.#steps.filter((step) => step.key !== name);
    });
  }

  /** Does some things as one step, logs them, and offers to undo them. */
  act(...actions: Action[]): void {
    const now = Date.now();
    const before = this.#held.board;
    let board = before;
    const texts = actions.map((action) => {
      const [next, text] = action(board, now);
      board = next;
      return text;
    });
    this.#store(board, texts, now);
    const step = { key: this.#key, before, text: texts.join(' ') };
    this.#steps = [...this.#steps, step].slice(-MOST_UNDOS);
    const run = (): void =>
      this.#lastStep === step ? this.undo() : toasts.tell('The board has changed since, so that cannot be undone.');
    toasts.tell(step.text, { label: 'Undo', run });
  }

  /** The log and the limits stay as they are. */
  undo(): void {
    const step = this.#lastStep;
    if (!step) return;
    const { log, settings } = this.#held.board;
    this.#steps = this.#steps.filter((other) => other !== step);
    this.#store({ ...step.before, log, settings }, [`Undone: ${step.text}`], Date.now());
    toasts.tell(`Undone: ${step.text}`);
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
