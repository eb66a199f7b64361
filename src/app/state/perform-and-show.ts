import { tick } from 'svelte';
import type { ActionName, IntentOf } from '../../engine/engine';
import type { Answer } from './answer.svelte';
import { session } from './session.svelte';
import { attempt } from './toasts.svelte';

const POLL_MS = 20;
/** The answer of a view that has been closed never catches up. */
const MOST_POLLS = 1500;

/** Settles only when `shown` has caught up, so that what was typed can stay on screen until then. */
export async function performAndShow<Name extends ActionName>(
  shown: Answer<unknown>,
  name: Name,
  ...intent: IntentOf<Name>
): Promise<void> {
  const revision = (await attempt(() => session.performOrThrow(name, ...intent)))?.revision;
  if (!revision) return;
  const isShown = (): boolean => session.failure !== '' || (session.shownRevision >= revision && !shown.loading);
  for (let poll = 0; poll < MOST_POLLS && !(await tick().then(isShown)); poll++)
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
