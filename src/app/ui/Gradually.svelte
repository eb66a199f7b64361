<!-- @component Draws a list that must be whole, such as a select's options, a part at a time so that the page stays free. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  const PART = 250;
  const { items, children }: { items: readonly Item[]; children: Snippet<[Item]> } = $props();
  let count = $state(PART);

  $effect(() => {
    if (count >= items.length) return;
    const timer = setTimeout(() => (count += PART));
    return () => clearTimeout(timer);
  });
</script>

{#each items.slice(0, count) as item, i (i)}{@render children(item)}{/each}
