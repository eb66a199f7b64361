<script lang="ts">
  import type { AnswerTo } from '../../../engine/engine';
  import { formatCount } from '../../../plan/words';
  import MapShapes from '../../map/MapShapes.svelte';
  import { routeShapes } from '../../map/routes';
  import { stationName } from '../../state/names';
  import { seriesColour } from '../../state/theme.svelte';
  import MinutesNote from '../../ui/MinutesNote.svelte';
  import { milesText, minutesText } from '../../ui/format';
  import Notes from '../../ui/Notes.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';

  const BOLD_ROUTES = 3;
  const { drives, hopFeet, notes }: AnswerTo<'places.drives'> = $props();
  const [nearest] = $derived(drives);
</script>

<div>
  <p class="lead">
    {#if nearest?.route}{stationName(nearest.station)} is nearest, {milesText(nearest.miles)} miles by road.
    {:else}No route: no station can reach this point.{/if}
  </p>
  {#if hopFeet}<p class="soft">The point is {formatCount(hopFeet)} ft from its road. That is not counted.</p>{/if}
</div>
<Notes {notes} />
<VirtualList items={drives} label="Miles from every station" keyOf={({ station }) => `station:${station}`}>
  {#snippet head()}<th>Station</th><th class="number">Miles</th><th class="number">Minutes</th>{/snippet}
  {#snippet children({ station, miles, minutes })}
    <td>
      {#if !stationName(station).includes(station)}<strong>{station}</strong>{/if}
      {stationName(station)}
    </td>
    <td class="number">{milesText(miles)}</td>
    <td class="number">{minutesText(minutes)}</td>
  {/snippet}
</VirtualList>
<MinutesNote />
<MapShapes
  shapes={routeShapes(drives.map((drive, i) => ({ ...drive, colour: seriesColour(0), faint: i >= BOLD_ROUTES })))}
/>
