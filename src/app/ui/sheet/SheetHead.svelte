<script lang="ts">
  import type { SheetColumn } from './cells';

  interface Props {
    corner?: string;
    columns: readonly SheetColumn[];
    depth: number;
    onsort?: (column: number) => void;
  }
  const { corner, columns, depth, onsort }: Props = $props();
  const ARROWS = { ascending: ' ↑', descending: ' ↓' };
</script>

<thead>
  <tr>
    {#if corner}<th class="corner" rowspan={depth} scope="col">{corner}</th>{/if}
    {#each columns as { label, group, count, sorted }, i (i)}
      {#if !group}
        <th rowspan={depth} scope="col" aria-sort={sorted} class:count>
          {#if onsort}<button onclick={() => onsort(i)}>{label}{sorted && ARROWS[sorted]}</button>{:else}{label}{/if}
        </th>
      {:else if group !== columns[i - 1]?.group}
        <th colspan={columns.filter((other) => other.group === group).length} scope="colgroup" class="count">
          {group}
        </th>
      {/if}
    {/each}
  </tr>
  {#if depth > 1}
    <tr>
      {#each columns as { label, group }, i (i)}
        {#if group}<th scope="col" class="count lower">{label}</th>{/if}
      {/each}
    </tr>
  {/if}
</thead>

<style>
  thead {
    position: sticky;
    z-index: 3;
    top: 0;
  }
  th {
    padding: 0.2rem var(--space-2);
    overflow: hidden;
    border: solid var(--line-strong);
    border-width: 0 1px 1px 0;
    background: var(--surface-sunken);
    font-weight: 600;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .count {
    padding-inline: 0;
    text-align: center;
  }
  .lower {
    color: var(--ink-soft);
    font-size: 0.68rem;
    font-weight: 500;
  }
  .corner {
    position: sticky;
    left: 0;
  }
</style>
