<!-- @component A table that collapses under its title. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../plan/words';
  import VirtualList from './VirtualList.svelte';

  interface Props {
    title: string;
    rows: readonly Row[];
    open?: boolean;
    /** Above the table. */
    children?: Snippet;
    keyOf?: (row: Row, index: number) => string;
    head: Snippet;
    row: Snippet<[Row, number]>;
  }
  const { title, rows, open = false, children, keyOf, head, row }: Props = $props();
</script>

<details {open}>
  <summary>{title} <span class="badge">{formatCount(rows.length)}</span></summary>
  {@render children?.()}
  {#if rows.length > 0}<VirtualList items={rows} label={title} {keyOf} {head} children={row} />{/if}
</details>

<style>
  details {
    --list-height: 19rem;
    border-top: 1px solid var(--line);
  }
  details[open] {
    padding-bottom: var(--space-2);
  }
  summary {
    padding: var(--space-2) 0;
  }
  details :global(tbody) {
    overflow-wrap: anywhere;
  }
  details :global(.number) {
    overflow-wrap: normal;
  }
  details :global(tbody tr:last-child > *) {
    border-bottom: 0;
  }
</style>
