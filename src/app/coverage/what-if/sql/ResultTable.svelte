<script lang="ts">
  import type { SqlResult } from '../../../../analysis/sql/sandbox';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { valueText } from './drawing';

  const { result, keyOf }: { result: SqlResult; keyOf: (row: number) => string } = $props();
  const isNumber = $derived(result.columns.map((_, i) => result.rows.some((row) => typeof row[i] === 'number')));
</script>

{#key result}
  <VirtualList items={result.rows} label="Result" keyOf={(_, row) => keyOf(row)}>
    {#snippet head()}{#each result.columns as column, i (i)}<th class:number={isNumber[i]}>
          {column}
        </th>{/each}{/snippet}
    {#snippet children(row)}
      {#each row as value, i (i)}
        <td class="clip" class:number={isNumber[i]} class:soft={value === null}>{valueText(value)}</td>
      {/each}
    {/snippet}
  </VirtualList>
{/key}

<style>
  td {
    max-width: 24rem;
  }
</style>
