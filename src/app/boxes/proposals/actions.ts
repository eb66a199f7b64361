import { checkProposalSize, isProposalFile, PROPOSAL_OPENING_BYTES } from '../../../engine/words/proposals';
import type { ProposalEdit } from '../../../plan/proposals/manage';
import { ask } from '../../state/engine';
import { download, readPicked, type PickedFile } from '../../state/files';
import { route } from '../../state/route.svelte';
import { session } from '../../state/session.svelte';
import { attempt } from '../../state/toasts.svelte';

export function manage(label: string, edit: ProposalEdit): Promise<boolean> {
  return session.apply({ label, edits: [], manage: edit });
}

/** A blank name goes back to the adopted plan. */
export function openProposal(name: string): Promise<boolean> {
  return manage(name ? `open the proposal “${name}”` : 'go back to the adopted plan', { kind: 'open-proposal', name });
}

export async function saveProposalFile(proposal: string): Promise<void> {
  await attempt(async () => {
    const { name, bytes } = await ask('proposalFile', proposal);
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
  const opening = async (one: PickedFile): ReturnType<typeof ask<'openProposalFile'>> => {
    checkProposalSize(one.name, one.file.size);
    const [file] = await readPicked([one]);
    return ask('openProposalFile', file);
  };
  for (const one of picked) if (await session.apply(opening(one))) route.go('boxes', { view: 'proposals' });
}
