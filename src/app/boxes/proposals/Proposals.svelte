<script lang="ts">
  import FilePen from '@lucide/svelte/icons/file-pen';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { answer } from '../../state/answer.svelte';
  import { manage, openProposalFiles } from '../../state/proposal-actions';
  import { route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Empty from '../../ui/Empty.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import Adoptions from './Adoptions.svelte';
  import Compare from './Compare.svelte';
  import OpenProposal from './OpenProposal.svelte';
  import ProposalPicker from './ProposalPicker.svelte';

  const list = answer('proposals.list', () => []);
  const review = answer('proposals.review', () => []);
</script>

{#snippet starters()}
  <div class="row wrap screen-only">
    <button
      class="button small"
      onclick={() => manage('start a proposal', { kind: 'start-proposal', name: 'New proposal' })}
    >
      <Plus /> New proposal
    </button>
    <FileButton kind="small" pick="files" onpick={openProposalFiles}><FolderOpen /> Open a proposal file</FileButton>
  </div>
{/snippet}

<Answered answer={list} waiting="Finding the proposals">
  {#snippet children({ open, proposals, adoptions })}
    {#if proposals.length === 0}
      <Empty icon={FilePen} title="No proposals are waiting">
        <p>
          <a href={route.hrefWith({ view: 'redraw' })}>Redraw a border</a> or try a what-if, and it goes into a proposal.
          The adopted plan stays as it is until you adopt it. Drop a proposal file from a chief anywhere on this page to review
          it.
        </p>
        {@render starters()}
      </Empty>
    {:else}
      {#if open && review.value?.name === open}
        <OpenProposal review={review.value} />
      {/if}
      {#if open}
        {#key open}<Compare {open} {proposals} />{/key}
      {/if}
      <ProposalPicker {open} {proposals}>{@render starters()}</ProposalPicker>
      {#if !open}<Compare {open} {proposals} />{/if}
    {/if}
    <Adoptions {adoptions} />
  {/snippet}
</Answered>
