<!-- @component Says, in every workspace and on paper, that what is shown is a proposal and not the adopted plan. -->
<script lang="ts">
  import FilePen from '@lucide/svelte/icons/file-pen';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { counted } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { openProposal } from '../../state/proposal-actions';
  import { hrefTo, route } from '../../state/route.svelte';

  /** These are used during a fire, when a proposal left open would send the wrong units. */
  const WARNINGS: Record<string, string> = {
    transfers: 'This board is not running on the adopted plan.',
    dispatch: 'This preview is not from the adopted plan.',
  };
  const list = answer('proposals.list', () => []);
  const open = $derived(list.value?.proposals.find(({ name }) => name === list.value?.open));
  const warning = $derived(Object.hasOwn(WARNINGS, route.workspace) ? WARNINGS[route.workspace] : '');
  const Icon = $derived(warning ? TriangleAlert : FilePen);
</script>

{#if open}
  <section class="row wrap" class:warning aria-label="Open proposal">
    <Icon />
    <p class="grow" role="status">
      <strong>Proposal: {open.name}.</strong>
      {warning || 'Not adopted.'}
      {#if open.conflicts > 0}
        {counted(open.conflicts, 'conflict')} to settle, where the adopted plan stands.
      {:else if !warning}
        <span class="screen-only">Your edits go into it.</span>
      {/if}
    </p>
    {#if route.params.view !== 'proposals'}
      <a class="button small" href={hrefTo('boxes', { view: 'proposals' })}>Review</a>
    {/if}
    {#if route.params.view === 'redraw'}
      <a class="button small primary" href={route.hrefWith({ view: 'submit' })}>Submit…</a>
    {/if}
    <button class="button small" onclick={() => openProposal('')}>Back to the adopted plan</button>
  </section>
{/if}

<style>
  section {
    grid-area: proposal;
    padding: var(--space-1) var(--space-4);
    border-bottom: 1px solid;
    background: var(--caution-soft);
    color: var(--caution);
  }
  .warning {
    background: var(--danger);
    color: var(--surface);
  }
  p {
    min-width: 14rem;
    overflow-wrap: anywhere;
  }
  @media print {
    section,
    .warning {
      margin-bottom: var(--space-2);
      border: 2px solid;
      background: none;
      color: var(--ink);
    }
  }
</style>
