<!-- @component The hydrants at the address, or else the shuttle, in the panel and on the map. -->
<script lang="ts">
  import type { WaterSupply } from '../../analysis/dispatch/water/types';
  import { nearHydrantText, waterSentences } from '../../analysis/dispatch/water/words';
  import { gpmText, hydrantName } from '../../county/water/words';
  import { lineFeature, pointFeature } from '../../geo/features';
  import { formatCount } from '../../plan/words';
  import MapShapes from '../map/MapShapes.svelte';
  import { lights } from '../state/hover.svelte';
  import { colour } from '../state/theme.svelte';
  import Notes from '../ui/Notes.svelte';
  import Section from '../ui/Section.svelte';

  const { water }: { water: WaterSupply } = $props();
  const { hydrants, hauled } = $derived(water);
  const site = $derived(hauled?.fillSite);
  const shapes = $derived([
    ...(site && site.route.length > 1 ? [lineFeature(site.route, { colour: colour('series-0'), dashed: true })] : []),
    ...(site ? [site] : hydrants).map((one, i) =>
      pointFeature([one.lon, one.lat], {
        colour: colour('series-0'),
        width: 5,
        label: site ? 'Fill site' : '',
        tip: hydrantName(one),
        key: `hydrant:${i}`,
      }),
    ),
  ]);
</script>

<MapShapes {shapes} />
<Section title="Water">
  {#if hauled}
    <p {@attach lights('hydrant:0')}>{waterSentences(water).join(' ')}</p>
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
