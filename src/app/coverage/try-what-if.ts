import type { ChosenSites } from '../../analysis/what-if/from-siting';
import type { WhatIf } from '../../analysis/what-if/types';
import { route } from '../state/route.svelte';
import { session } from '../state/session.svelte';

export const putToolAway = (): void => route.set({ tool: '' });

/** False when it was refused, which the user has been told. */
export const tryWhatIf = (whatIf: WhatIf): Promise<boolean> => session.perform('whatIf.make', whatIf);

export async function trySites(chosen: ChosenSites): Promise<void> {
  if (await session.perform('whatIf.trySites', chosen)) route.select({ view: 'what-if', tool: '', pocket: '' });
}
