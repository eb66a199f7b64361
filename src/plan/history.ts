import type { Change } from './edits';
import { storeChange } from './proposals/store-change';
import type { Plan } from './types';

interface UndoStep {
  label: string;
  plan: Plan;
}

/** Of the stored plan, proposals and all. Plans share their unchanged tables, so keeping whole ones costs little. */
export interface History {
  readonly plan: Plan;
  readonly past: readonly UndoStep[];
  readonly future: readonly UndoStep[];
}

const MOST_STEPS = 100;

export const startHistory = (plan: Plan): History => ({ plan, past: [], future: [] });

export function applyChange({ plan, past }: History, change: Change): History {
  return {
    plan: storeChange(plan, change),
    past: [...past, { label: change.label, plan }].slice(-MOST_STEPS),
    future: [],
  };
}

export function undo(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { label: step.label, plan: history.plan }];
  return { plan: step.plan, past: history.past.slice(0, -1), future };
}

export function redo(history: History): History {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = [...history.past, { label: step.label, plan: history.plan }];
  return { plan: step.plan, past, future: history.future.slice(0, -1) };
}
