<script lang="ts">
  import type { Difference } from '../../../analysis/compare/types';
  import CollapsibleTable from '../../ui/CollapsibleTable.svelte';

  const { differences }: { differences: Difference[] } = $props();
</script>

<CollapsibleTable title="Differences in the data" rows={differences}>
  {#snippet head()}<th>What</th><th>Change</th>{/snippet}
  {#snippet row({ title, change })}
    <th>{title}</th><td>{change}</td>
  {/snippet}
</CollapsibleTable>

<style>
  td {
    width: 55%;
  }
</style>
