<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { ProposalReview } from '../../../engine/questions/proposals/review';
  import { LONGEST_NAME } from '../../../plan/proposals/limits';
  import { counted } from '../../../plan/words';
  import { manage, saveProposalFile } from '../../state/proposal-actions';
  import { route } from '../../state/route.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Popover from '../../ui/Popover.svelte';
  import AdoptForm from './AdoptForm.svelte';
  import Conflicts from './Conflicts.svelte';

  const MOST_WARNINGS = 5;
  const { review }: { review: ProposalReview } = $props();
  const { name, note, steps, conflicts, warnings } = $derived(review);
  const unshown = $derived(warnings.length - MOST_WARNINGS);

  async function describe(key: 'name' | 'note', field: HTMLInputElement | HTMLTextAreaElement): Promise<void> {
    const label = key === 'name' ? 'rename the proposal' : 'edit the proposal’s note';
    if (!(await manage(label, { kind: 'update-proposal', name, values: { [key]: field.value } })))
      field.value = review[key];
  }
</script>

<div class="stack">
  <h2 class="print-only">{name}</h2>
  <label class="field screen-only">
    <span>Proposal’s name</span>
    <input value={name} maxlength={LONGEST_NAME} onchange={(event) => describe('name', event.currentTarget)} />
  </label>
  <label class="field">
    <span>Who asks for it, and why</span>
    <textarea rows="1" value={note} onchange={(event) => describe('note', event.currentTarget)}></textarea>
  </label>
  <div class="row screen-only">
    {#if conflicts.length === 0 && !review.changesNothing}
      <a class="button primary" href={route.hrefWith({ view: 'submit' })}>Submit…</a>
    {/if}
    <Popover>
      {#snippet button()}Adopt…{/snippet}
      <AdoptForm {review} />
    </Popover>
    <button class="button" onclick={() => saveProposalFile(name)}>Save as a file</button>
    <span class="grow"></span>
    <button
      class="button icon"
      aria-label="Delete the proposal"
      title="Delete the proposal"
      onclick={() => manage(`delete the proposal “${name}”`, { kind: 'remove-proposal', name })}
    >
      <Trash2 />
    </button>
  </div>
  {#if steps.length > 0}
    <details>
      <summary>{counted(steps.length, 'step')}</summary>
      <ol>
        {#each steps as step, i (i)}<li>{step}</li>{/each}
      </ol>
    </details>
  {:else}
    <p class="soft">It is empty. Whatever you edit now, in any workspace, goes into it.</p>
  {/if}
</div>
<Conflicts {conflicts} />
<Notes notes={[...warnings.slice(0, MOST_WARNINGS), ...(unshown > 0 ? [`Data, Checks lists ${unshown} more.`] : [])]} />

<style>
  input {
    font-size: var(--text-lead);
    font-weight: 600;
  }
  textarea {
    max-height: 10rem;
    field-sizing: content;
    resize: vertical;
  }
  ol {
    padding-left: 2rem;
    list-style: decimal;
    overflow-wrap: anywhere;
  }
  li::first-letter {
    text-transform: uppercase;
  }
</style>
