<!-- @component A long list of rows of one height, of which only those in sight exist. It fills the panel's free height. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { rowsInSight } from './rows-in-sight';

  interface Props {
    items: readonly Item[];
    label: string;
    /** In rem. */
    rowHeight: number;
    children: Snippet<[Item, number]>;
  }
  const { items, label, rowHeight, children }: Props = $props();
  let scrollTop = $state(0);
  let height = $state(0);
  const { start, end } = $derived(rowsInSight(scrollTop, height, rowHeight));
</script>

<div bind:clientHeight={height} onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}>
  <ul
    aria-label={label}
    style:height="{items.length * rowHeight}rem"
    style:padding-top="{Math.min(start, items.length) * rowHeight}rem"
  >
    {#each items.slice(start, end) as item, i (start + i)}
      <li style:height="{rowHeight}rem" aria-setsize={items.length} aria-posinset={start + i + 1}>
        {@render children(item, start + i)}
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    flex: 1 1 0 !important;
    min-height: 14rem;
    overflow: auto;
    overflow-anchor: none;
  }
  li {
    display: flex;
  }
</style>
