<!-- @component A list that shows its first items, and more on request. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../../../engine/vocabulary';

  const { items, label, children }: { items: readonly Item[]; label: string; children: Snippet<[Item]> } = $props();
  const PAGE = 25;
  let shown = $state(PAGE);
</script>

{#if items.length > 0}
  <ul aria-label={label}>
    {#each items.slice(0, shown) as item, i (i)}<li class="row">{@render children(item)}</li>{/each}
  </ul>
{/if}
{#if items.length > shown}
  <button class="button" onclick={() => (shown += 4 * PAGE)}>Show more of the {formatCount(items.length)}</button>
{/if}

<style>
  li {
    border-bottom: 1px solid var(--line);
  }
  li > :global(.choice) {
    flex: 1;
    min-width: 0;
  }
</style>
