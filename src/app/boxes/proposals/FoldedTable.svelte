<!-- @component A table that folds away under its title, and shows a long list a part at a time. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../../engine/vocabulary';

  interface Props {
    title: string;
    rows: readonly Row[];
    open?: boolean;
    /** Above the table. */
    children?: Snippet;
    head: Snippet;
    row: Snippet<[Row, number]>;
  }
  const { title, rows, open = false, children, head, row }: Props = $props();
  const [FIRST, MORE] = [6, 100];
  let shown = $state(FIRST);
</script>

<details {open}>
  <summary>{title} <span class="badge">{formatCount(rows.length)}</span></summary>
  {@render children?.()}
  {#if rows.length > 0}
    <table class="table" aria-label={title}>
      <thead><tr>{@render head()}</tr></thead>
      <tbody>
        {#each rows.slice(0, shown) as one, i (i)}{@render row(one, i)}{/each}
      </tbody>
    </table>
  {/if}
  {#if rows.length > shown}
    <button class="link small" onclick={() => (shown += MORE)}>
      Show {Math.min(MORE, rows.length - shown)} more
    </button>
  {/if}
</details>

<style>
  details {
    border-top: 1px solid var(--line);
  }
  details[open] {
    padding-bottom: var(--space-2);
  }
  summary {
    padding: var(--space-2) 0;
  }
  table {
    overflow-wrap: anywhere;
  }
  table :global(thead),
  table :global(.number) {
    overflow-wrap: normal;
  }
  table :global(tbody tr:last-child > *) {
    border-bottom: 0;
  }
  button {
    margin-left: var(--space-2);
  }
</style>
