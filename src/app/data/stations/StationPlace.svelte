<script lang="ts">
  import type { StationView } from '../../../engine/questions/plan/overview';
  import type { TableRow } from '../../../engine/questions/plan/tables';
  import { lineFeature, pointFeature } from '../../../geo/features';
  import type { LonLat } from '../../../geo/types';
  import { stationBadge } from '../../../plan/station-names';
  import { formatCount } from '../../../plan/words';
  import MapMarker from '../../map/MapMarker.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import Pin from '../../map/Pin.svelte';
  import { view } from '../../map/view.svelte';
  import { colour } from '../../state/theme.svelte';
  import Notes from '../../ui/Notes.svelte';
  import PlacePicker from '../../ui/PlacePicker.svelte';
  import Section from '../../ui/Section.svelte';
  import CellInput from '../tables/CellInput.svelte';
  import { columnSpec, setCells } from '../tables/edit-rows';

  const { station, row }: { station: StationView; row: TableRow } = $props();
  const { id, position, access } = $derived(station);
  const ends = $derived([position, access?.position].filter((end): end is LonLat => Boolean(end)));
  const look = $derived({ colour: colour('accent') });
  let placing = $state<'the station' | 'its access point' | null>(null);
  let shownId = '';

  $effect(() => {
    if (shownId !== id) view.fit(ends, 15.5);
    shownId = id;
  });

  function move([lon, lat]: LonLat, prefix = ''): void {
    placing = null;
    void setCells('stations', row, { [`${prefix}lon`]: String(lon), [`${prefix}lat`]: String(lat) });
  }
</script>

<Section title="On the roads">
  {#if access}
    <p>
      Its units start from {access.road || 'an unnamed road'}{row.cells.access_lon
        ? ', at the access point that you set'
        : `, ${formatCount(access.hopFeet)} ft away`}.
    </p>
  {/if}
  <Notes notes={station.notes} />
  {#if placing}
    <PlacePicker
      what={placing}
      onpick={(place) => move(place, placing === 'the station' ? '' : 'access_')}
      oncancel={() => (placing = null)}
    />
  {:else}
    <div class="row wrap">
      <button class="button" onclick={() => (placing = 'the station')}>
        {position ? 'Move' : 'Place'} the station
      </button>
      <button class="button" onclick={() => (placing = 'its access point')}>Set its access point</button>
      {#if row.cells.access_lon}
        <button
          class="button quiet"
          onclick={() => setCells('stations', row, { access_lon: '', access_lat: '', entry_miles: '' })}
        >
          Use the nearest road
        </button>
      {/if}
    </div>
  {/if}
  <div class="fields">
    <label class="field">
      <span>Miles driven before the access point</span>
      <CellInput
        column={columnSpec('stations', 'entry_miles')}
        value={row.cells.entry_miles}
        onchange={(text) => setCells('stations', row, { entry_miles: text })}
      />
    </label>
    <p class="soft small">
      For a mutual-aid station whose roads are not loaded, set its access point where it enters your roads, and give the
      miles to there.
    </p>
  </div>
</Section>

{#if position}<MapMarker {position} ondrop={(place) => move(place)}>
    <Pin label={stationBadge(id)} />
  </MapMarker>{/if}
<MapShapes
  shapes={[
    ...(ends.length === 2 ? [lineFeature(ends, { ...look, dashed: true })] : []),
    ...(access ? [pointFeature(access.position, { ...look, tip: 'Access point' })] : []),
  ]}
/>
