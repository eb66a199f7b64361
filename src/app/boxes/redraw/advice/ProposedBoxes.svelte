<script lang="ts">
  import type { Snippet } from 'svelte';
  import { shareWords } from '../../../../analysis/coverage/words';
  import type { ProposedBorders } from '../../../../analysis/redraw/advice/borders';
  import { amountText, DEMAND_NOUNS } from '../../../../county/demand/words';
  import { areaFeature, pointFeature } from '../../../../geo/features';
  import { stationShortName } from '../../../../plan/station-names';
  import { counted, sentenceCase } from '../../../../plan/words';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { lights } from '../../../state/hover.svelte';
  import { seriesColour } from '../../../state/theme.svelte';
  import Notes from '../../../ui/Notes.svelte';

  const { borders, before, children }: { borders: ProposedBorders; before: number; children: Snippet } = $props();
  const { boxes, basis, notes } = $derived(borders);
  const things = $derived(sentenceCase(DEMAND_NOUNS[basis]));
  const total = (key: 'size' | 'inOrder'): number => boxes.reduce((sum, box) => sum + box[key], 0);
  const shareText = (part: number, whole: number): string => (whole > 0 ? shareWords(part / whole) : '–');
  const orderText = (stations: string[]): string => stations.map(stationShortName).join(', ');

  const shapes = $derived(
    boxes.flatMap(({ box, area, centre }, i) => {
      const look = { colour: seriesColour(i), key: `proposed:${box}` };
      return [areaFeature(area, { ...look, opacity: 0.22 }), pointFeature(centre, { ...look, width: 3, label: box })];
    }),
  );
</script>

<p class="lead">
  {counted(boxes.length, 'box', 'boxes')} in place of {before}{#if total('size') > 0}, with {shareText(
      total('inOrder'),
      total('size'),
    )} of {things.toLowerCase()} in their box’s exact order{/if}.
</p>
{@render children()}
<table class="table" aria-label="Suggested boxes">
  <thead>
    <tr><th>Box</th><th>Order</th><th class="number">{things}</th><th class="number">In order</th></tr>
  </thead>
  <tbody>
    {#each boxes as { box, isNew, stations, size, inOrder }, i (box)}
      <tr {@attach lights(`proposed:${box}`)}>
        <th>
          <span class="swatch" style:color={seriesColour(i)}></span>
          {box}
          {#if isNew}<span class="soft small">new</span>{/if}
        </th>
        <td>{orderText(stations)}</td>
        <td class="number">{amountText(size, basis)}</td>
        <td class="number">{shareText(inOrder, size)}</td>
      </tr>
    {/each}
  </tbody>
</table>
<Notes {notes} />
<MapShapes {shapes} />

<style>
  tbody th {
    white-space: nowrap;
  }
</style>
