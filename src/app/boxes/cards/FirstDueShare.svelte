<!-- @component For what share of its box a first-due unit is the nearest. -->
<script lang="ts">
  import { firstDueShareText } from '../../../analysis/cards/words';
  import { answer } from '../../state/answer.svelte';

  const { box, fn, unit, station }: { box: string; fn: string; unit: string; station: string } = $props();
  const found = answer('cards.firstDueShare', () => [box, fn, station]);
</script>

<p class:outdone={found.value?.rival} aria-busy={found.loading}>
  <!-- The last answer was about another unit or box. -->
  {#if !found.loading}
    {#if found.value}{firstDueShareText(unit, fn, found.value)}
    {:else}<span class="soft">{found.error || 'The box has no addresses for it to be nearest to.'}</span>{/if}
  {/if}
</p>

<style>
  /* The answer comes after the card, which must not move under the pointer. */
  p {
    min-height: 2lh;
  }
  .outdone {
    color: var(--caution);
  }
</style>
