<!-- @component Starts the CAD feed, and says across every workspace when it is stale or lost, or a practice is on. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { session } from '../../state/session.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import { live } from './live.svelte';
  import { practice } from './practice.svelte';
  import PracticeBar from './PracticeBar.svelte';

  void attempt(() => live.start());

  // A practice is of one plan's history.
  $effect(() => {
    void session.opening;
    untrack(() => practice.end());
  });

  /** A reader of the screen hears it once, and not again as the age grows. */
  const heading = $derived(live.trouble.replace(/: no file.*/, '.'));
</script>

<div class="bars">
  {#if live.trouble}
    <section class="row wrap" aria-label="CAD feed warning">
      <span class="unseen" role="alert">{heading}</span>
      <TriangleAlert />
      <p class="grow lead"><strong>{live.trouble}</strong> The board may be out of date.</p>
      {#if live.needsPermission}
        <button class="button" onclick={() => attempt(() => live.allow())}>Resume watching</button>
      {/if}
    </section>
  {/if}
  {#if practice.feed}<PracticeBar />{/if}
</div>

<style>
  .bars {
    grid-area: feed;
  }
  .bars > :global(section) {
    padding: var(--space-2) var(--space-4);
  }
  section {
    background: var(--danger);
    color: var(--surface);
  }
  p {
    flex-basis: 14rem;
  }
  @media print {
    .bars > :global(section) {
      border: 2px solid;
      background: none;
      color: var(--ink);
    }
  }
</style>
