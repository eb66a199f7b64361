<!-- @component The hydrants at the address, or else the shuttle. -->
<script lang="ts">
  import type { WaterSupply } from '../../analysis/dispatch/water/types';
  import { nearHydrantText, waterSentences } from '../../analysis/dispatch/water/words';
  import { gpmText } from '../../county/water/words';
  import { formatCount } from '../../plan/words';
  import { lights } from '../state/hover.svelte';
  import Notes from '../ui/Notes.svelte';
  import Section from '../ui/Section.svelte';

  const { water }: { water: WaterSupply } = $props();
  const { hydrants, hauled } = $derived(water);
</script>

<Section title="Water">
  {#if hauled}
    <div {@attach lights('hydrant:0')}>
      {#each waterSentences(water) as text (text)}<p>{text}</p>{/each}
    </div>
    {#if hauled.tankers.length > 0}
      <table class="table" aria-label="Tanker shuttle">
        <thead>
          <tr>
            <th>Tanker</th>
            <th class="number">Gallons</th>
            <th class="number">Minutes a load</th>
            <th class="number">Flow</th>
          </tr>
        </thead>
        <tbody>
          {#each hauled.tankers as { unit, tank, tankAssumed, cycleMinutes, flow } (unit)}
            <tr>
              <th scope="row">{unit}</th>
              <td class="number">{formatCount(tank)}{tankAssumed ? ' assumed' : ''}</td>
              <td class="number">{cycleMinutes.toFixed(1)}</td>
              <td class="number">{flow > 0 ? gpmText(flow) : 'No route'}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    <Notes notes={water.notes} />
  {:else}
    <ul aria-label="Nearest hydrants">
      {#each hydrants as one, i (i)}<li {@attach lights(`hydrant:${i}`)}>{nearHydrantText(one)}</li>{/each}
    </ul>
  {/if}
</Section>
