<script lang="ts">
  import type { Difference } from '../../../analysis/compare/types';
  import FoldedTable from './FoldedTable.svelte';

  const { differences }: { differences: Difference[] } = $props();
</script>

<FoldedTable title="Differences in the data" rows={differences}>
  {#snippet head()}<th>What</th><th>Change</th>{/snippet}
  {#snippet row({ title, change })}
    <th>{title}</th><td>{change}</td>
  {/snippet}
</FoldedTable>

<style>
  td {
    width: 55%;
  }
</style>
