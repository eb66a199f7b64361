<script lang="ts">
  import type { LonLat } from '../../../../geo/types';
  import { stationShortName } from '../../../../plan/station-names';
  import MapClick from '../../../map/MapClick.svelte';
  import MapMarker from '../../../map/MapMarker.svelte';
  import MapOverlay from '../../../map/MapOverlay.svelte';
  import Pin from '../../../map/Pin.svelte';
  import { session } from '../../../state/session.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import { tryWhatIf } from '../../try-what-if';
  import StationField from './StationField.svelte';

  let station = $state('');
  /** A pin that was dropped where no station can stand goes back. */
  let refusals = $state(0);

  async function move(id: string, position: LonLat): Promise<void> {
    if (!(await tryWhatIf({ kind: 'move-station', station: id, position }))) refusals++;
  }
</script>

<p>Drag any station on the map, as often as you like. Or choose one, and give its new place.</p>
<StationField label="Station" bind:station clicks={false} />
{#if station}
  <AddressPicker label="Its new address or corner" onpick={(position) => move(station, position)} />
  <MapClick onclick={(position) => move(station, position)} cursor="crosshair" />
{/if}
<MapOverlay at="hint">Drag a station{station ? ', or click its new place' : ''}. <kbd>Esc</kbd> ends.</MapOverlay>
{#key refusals}
  {#each session.plan.stations as { id, position } (id)}
    {#if position}
      <MapMarker {position} ondrop={(place) => move(id, place)}><Pin label={stationShortName(id)} /></MapMarker>
    {/if}
  {/each}
{/key}
