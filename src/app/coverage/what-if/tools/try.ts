import type { ChosenSites } from '../../../../analysis/what-if/from-siting';
import type { WhatIf } from '../../../../analysis/what-if/types';
import { ask } from '../../../state/engine';
import { route } from '../../../state/route.svelte';
import { session } from '../../../state/session.svelte';

export const putToolAway = (): void => route.set({ tool: '' });

/** False when it was refused, which the user has been told. */
export const tryWhatIf = (whatIf: WhatIf): Promise<boolean> => session.apply(ask('whatIfChange', whatIf));

export async function trySites(chosen: ChosenSites): Promise<void> {
  if (await session.apply(ask('sitingWhatIf', chosen))) route.select({ view: 'what-if', tool: '', pocket: '' });
}
