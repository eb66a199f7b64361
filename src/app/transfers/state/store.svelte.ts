import { readPreference, writePreference } from '../../state/preferences';
import { session } from '../../state/session.svelte';
import { toasts } from '../../state/toasts.svelte';
import type { Action } from './actions';
import { EMPTY_BOARD, parseBoard, type Board, type BoardSettings, type UnitState } from './board';
import { boardTime } from './clock';
import { withoutLastStep, withStep } from './steps';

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
  readonly #real = $derived(this.#changed[this.#key] ?? read(this.#key));
  /** While there is one, it is shown and changed in the real board's place. It is never stored. */
  #practice = $state.raw<Board | null>(null);
  readonly #held: Held = $derived(this.#practice ? { board: this.#practice, problem: '' } : this.#real);
  readonly isPractice = $derived(this.#practice !== null);
  readonly realIncidents = $derived(this.#real.board.incidents.length);

  /** Without the states of units that the plan no longer has, which are `strays`. */
  readonly board: Board = $derived({
    ...this.#held.board,
    units: this.#held.board.units.filter((state) => this.#isKnown(state)),
  });
  readonly strays = $derived(this.#held.board.units.filter((state) => !this.#isKnown(state)).map(({ unit }) => unit));
  readonly problem = $derived(this.#held.problem);
  readonly #lastStep = $derived(this.#held.board.steps.at(-1));
  /** What `undo` would take back. */
  readonly undoable = $derived(this.#lastStep?.text);

  constructor() {
    // Another tab, such as a wall display, shows the same board and shares its steps.
    addEventListener('storage', ({ key }) => {
      const name = key?.replace(/^boxcard\./, '');
      if (!name?.startsWith('board.')) return;
      this.#changed = { ...this.#changed, [name]: read(name) };
    });
  }

  /** Does some things as one step, logs them, and offers to undo them. */
  act(...actions: Action[]): void {
    const board = withStep(this.#held.board, actions, boardTime());
    const step = board.steps[board.steps.length - 1];
    this.#store(board);
    const run = (): void =>
      this.#lastStep === step ? this.undo() : toasts.tell('The board has changed since, so that cannot be undone.');
    toasts.tell(step.text, { label: 'Undo', run });
  }

  undo(): void {
    const step = this.#lastStep;
    if (!step) return;
    this.#store(withoutLastStep(this.#held.board, boardTime()));
    toasts.tell(`Undone: ${step.text}`);
  }

  set(settings: Partial<BoardSettings>): void {
    const { board } = this.#held;
    this.#store({ ...board, settings: { ...board.settings, ...settings } });
  }

  /** Starts on an empty board with the real one's limits, or goes back to the real one. */
  practise(isOn: boolean): void {
    this.#practice = isOn ? { ...EMPTY_BOARD, settings: this.#real.board.settings } : null;
  }

  /** For a feed, whose changes are no step to undo. The real feed goes on behind a practice. */
  follow(which: 'real' | 'practice', change: (board: Board) => Board): void {
    const before = which === 'real' ? this.#real.board : this.#practice;
    const after = before && change(before);
    if (!after || after === before) return;
    if (which === 'real') this.#save(after);
    else this.#practice = after;
  }

  #store(board: Board): void {
    if (this.#practice) this.#practice = board;
    else this.#save(board);
  }

  #save(board: Board): void {
    const key = this.#key;
    const unreadable = this.#real.problem === UNREADABLE && readPreference(key);
    if (unreadable) writePreference(`unreadable-${key}`, unreadable);
    // Where storage is short, the board matters more than its undo.
    const isStored = [board, { ...board, steps: [] }].some((one) => writePreference(key, JSON.stringify(one)));
    const problem = isStored ? '' : UNSTORED;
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
