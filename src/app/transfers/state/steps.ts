import type { Action } from './actions';
import type { Board } from './board';

/** Weeks of fires, and well within what a browser stores. */
const MOST_LOG_LINES = 5000;

const MOST_UNDOS = 50;

export function logged(board: Board, texts: readonly string[], at: number): Board {
  return { ...board, log: [...board.log, ...texts.map((text) => ({ at, text }))].slice(-MOST_LOG_LINES) };
}

/** Does some things as one step, which is logged and can be undone. */
export function withStep(start: Board, actions: readonly Action[], now: number): Board {
  let board = start;
  const texts = actions.map((action) => {
    const [next, text] = action(board, now);
    board = next;
    return text;
  });
  const { incidents, units, statusAt, releasedAt } = start;
  const step = { before: { incidents, units, statusAt, releasedAt }, text: texts.join(' ') };
  return logged({ ...board, steps: [...start.steps, step].slice(-MOST_UNDOS) }, texts, now);
}

export function withoutLastStep(board: Board, now: number): Board {
  const step = board.steps.at(-1);
  if (!step) return board;
  return logged({ ...board, ...step.before, steps: board.steps.slice(0, -1) }, [`Undone: ${step.text}`], now);
}
