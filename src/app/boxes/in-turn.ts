import { tick } from 'svelte';
import type { Change } from '../../plan/edits';
import type { Answer } from '../state/answer.svelte';
import { session } from '../state/session.svelte';
import { attempt } from '../state/toasts.svelte';

const POLL_MS = 20;
/** The answer of a view that has been closed never catches up. */
const MOST_POLLS = 1500;
let last: Promise<unknown> = Promise.resolve();

/** Makes changes one after another. Each is worded against the plan as the one before left it, however fast the keys. */
export function applyInTurn(word: () => Promise<Change>): Promise<boolean> {
  const applied = last.then(async () => {
    const change = await attempt(word);
    return change !== undefined && change.edits.length > 0 && session.apply(change);
  });
  last = applied;
  return applied;
}

/** The same, but settles only when `shown` has caught up, so that what was typed can stay on screen until then. */
export async function applyAndShow(word: () => Promise<Change>, shown: Answer<unknown>): Promise<void> {
  let before = session.revision;
  const applied = await applyInTurn(async () => {
    const change = await word();
    before = session.revision;
    return change;
  });
  const isShown = (): boolean => session.failure !== '' || (session.revision > before && !shown.loading);
  for (let poll = 0; applied && poll < MOST_POLLS && !(await tick().then(isShown)); poll++)
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
