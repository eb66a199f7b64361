<!-- @component Ruled rows, each a wide choice and perhaps a button that fixes it. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';

  const {
    items,
    label,
    children: row,
  }: { items: readonly Item[]; label: string; children: Snippet<[Item]> } = $props();
</script>

{#if items.length > 0}
  <VirtualList {items} {label}>
    {#snippet children(item)}<div class="row">{@render row(item)}</div>{/snippet}
  </VirtualList>
{/if}

<style>
  div {
    border-bottom: 1px solid var(--line);
  }
  div > :global(.choice) {
    flex: 1;
    min-width: 0;
  }
</style>
