<!-- @component Each unit's workload, and each agency's aid, on every call in the dates. -->
<script lang="ts">
  import { percentText } from '../../../analysis/history/words';
  import type { BeforeAndAfter, ReplayComparison } from '../../../analysis/replay/types';
  import { differs } from '../../../analysis/replay/words';
  import { formatCount } from '../../../plan/words';
  import CollapsibleTable from '../../ui/CollapsibleTable.svelte';
  import Export from '../Export.svelte';

  const { comparison, isChange }: { comparison: ReplayComparison; isChange: boolean } = $props();
  const { units, aid } = $derived(comparison);
  const both = ({ before, after }: BeforeAndAfter, scale = 1): number[] =>
    [before, after].map((value) => Math.round(value * scale * 10) / 10);
</script>

{#snippet count(value: BeforeAndAfter)}
  <td class="number">
    {#if differs(value)}{formatCount(Math.round(value.before))} →{/if}
    {formatCount(Math.round(value.after))}
  </td>
{/snippet}

<div>
  <CollapsibleTable title="Each unit’s workload" rows={units} open keyOf={({ station }) => `station:${station}`}>
    {#snippet head()}
      <th>{isChange ? 'Largest change first' : 'Busiest first'}</th>
      <th class="number">Runs</th>
      <th class="number">Of its time</th>
    {/snippet}
    {#snippet row({ unit, runs, utilisation })}
      {@const [was, now] = [percentText(utilisation.before), percentText(utilisation.after)]}
      <th scope="row">{unit}</th>
      {@render count(runs)}
      <td class="number">{was === now ? now : `${was} → ${now}`}</td>
    {/snippet}
  </CollapsibleTable>
  {#if aid.length > 0}
    <CollapsibleTable title="Mutual aid" rows={aid} keyOf={({ agency }) => `agency:${agency}`}>
      {#snippet head()}
        <th>Runs of aid</th>
        <th class="number">Given</th>
        <th class="number">Received</th>
      {/snippet}
      {#snippet row({ name, given, received })}
        <th scope="row">{name}</th>
        {@render count(given)}
        {@render count(received)}
      {/snippet}
    </CollapsibleTable>
  {:else}
    <p class="small soft">No unit goes to another agency’s box, so there is no mutual aid.</p>
  {/if}
</div>
<div class="row wrap">
  <Export
    name="Workload in the replay"
    label="Export the workload"
    columns={['unit', 'station', 'runs before', 'runs after', 'percent of time before', 'percent of time after']}
    rows={() =>
      units.map(({ unit, station, runs, utilisation }) => [unit, station, ...both(runs), ...both(utilisation, 100)])}
  />
  {#if aid.length > 0}
    <Export
      name="Mutual aid in the replay"
      label="Export the aid"
      columns={['agency', 'given before', 'given after', 'received before', 'received after']}
      rows={() => aid.map(({ name, given, received }) => [name, ...both(given), ...both(received)])}
    />
  {/if}
</div>

<style>
  td {
    white-space: nowrap;
  }
</style>
