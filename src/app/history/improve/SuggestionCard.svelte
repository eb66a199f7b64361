<script lang="ts">
  import type { Suggestion } from '../../../analysis/improvements/types';
  import {
    caveatWords,
    costWords,
    gainWords,
    rankedByWords,
    savingWords,
    titleOf,
  } from '../../../analysis/improvements/words';
  import { lights } from '../../state/hover.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';

  interface Props {
    suggestion: Suggestion;
    rank: number;
    targetSeconds: number;
    /** A proposal is open, and takes it in. */
    adds: boolean;
  }
  const { suggestion, rank, targetSeconds, adds }: Props = $props();
  let busy = $state(false);

  async function propose(): Promise<void> {
    busy = true;
    if (await session.perform('whatIf.tryImprovement', suggestion.improvement))
      route.select({ view: 'replay', before: '', after: '', show: '' });
    busy = false;
  }
</script>

<article class="card stack" aria-label={titleOf(suggestion)} {@attach lights(`suggestion:${rank}`)}>
  <header class="row">
    <span class="badge accent">{rank}</span>
    <strong class="grow">{titleOf(suggestion)}</strong>
  </header>
  <p>
    <strong class:saves={suggestion.isConfirmed}>{savingWords(suggestion)}</strong>
    <span class="small soft">{rankedByWords(suggestion)}</span>
  </p>
  <p class="small">{gainWords(suggestion, targetSeconds)}</p>
  <p class="small soft">Cost to others: {costWords(suggestion)}</p>
  {#if caveatWords(suggestion)}<p class="small soft">{caveatWords(suggestion)}</p>{/if}
  <div class="screen-only">
    <button class="button small" disabled={busy} onclick={propose}>
      {adds ? 'Add it to the proposal' : 'Make it a proposal'}
    </button>
  </div>
</article>

<style>
  header {
    align-items: start;
  }
  .saves {
    color: var(--good);
  }
</style>
