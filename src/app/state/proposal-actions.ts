import { checkProposalSize, isProposalFile, PROPOSAL_OPENING_BYTES } from '../../formats/plan-file/proposal-kind';
import type { ProposalEdit } from '../../plan/edits';
import { ask } from './engine';
import { download, readPicked, type PickedFile } from './files';
import { route } from './route.svelte';
import { session } from './session.svelte';
import { attempt } from './toasts.svelte';

export function manage(label: string, edit: ProposalEdit): Promise<boolean> {
  return session.perform('proposals.manage', label, edit);
}

/** A blank name goes back to the adopted plan. */
export function openProposal(name: string): Promise<boolean> {
  return manage(name ? `open the proposal “${name}”` : 'go back to the adopted plan', { kind: 'open-proposal', name });
}

export async function saveProposalFile(proposal: string): Promise<void> {
  await attempt(async () => {
    const { name, bytes } = await ask('proposals.file', proposal);
    download(name, bytes);
  });
}

export async function areProposals(picked: readonly PickedFile[]): Promise<boolean> {
  for (const { name, file } of picked) {
    if (!isProposalFile(name, new Uint8Array(await file.slice(0, PROPOSAL_OPENING_BYTES).arrayBuffer()))) return false;
  }
  return picked.length > 0;
}

/** Each is added to the plan, and the last is left open. */
export async function openProposalFiles(picked: readonly PickedFile[]): Promise<void> {
  for (const one of picked) {
    const files = await attempt(async () => {
      checkProposalSize(one.name, one.file.size);
      return readPicked([one]);
    });
    if (files && (await session.perform('proposals.openFile', files[0]))) route.go('boxes', { view: 'proposals' });
  }
}
