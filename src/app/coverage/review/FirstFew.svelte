<!-- @component Shows the start of a long list, and more of it when asked. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../../engine/vocabulary';

  const {
    items,
    few = 8,
    children,
  }: { items: readonly Item[]; few?: number; children: Snippet<[readonly Item[]]> } = $props();
  let more = $state(0);
</script>

{@render children(items.slice(0, few + more))}
{#if items.length > few + more}
  <button class="button quiet small" onclick={() => (more += 50)}>
    Show more ({formatCount(items.length)} in all)
  </button>
{/if}
