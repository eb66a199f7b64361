<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { LonLat } from '../../../geo/types';
  import { stationBadge } from '../../../plan/station-names';
  import { counted } from '../../../plan/words';
  import MapClick from '../../map/MapClick.svelte';
  import { showWholePlan } from '../../map/view.svelte';
  import { lights } from '../../state/hover.svelte';
  import { agencyName } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import PlacePicker from '../../ui/PlacePicker.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { addRow } from '../tables/edit-rows';
  import StationEditor from './StationEditor.svelte';

  const { stations, idleStations, units, rosterAssumed } = $derived(session.plan);
  const all = $derived([...stations.map((one) => ({ ...one, status: '' })), ...idleStations]);
  const station = $derived(all.find(({ id }) => id === route.params.station));
  let adding = $state(false);
  const isListing = $derived(!station);

  $effect(() => {
    if (isListing) untrack(showWholePlan);
  });

  async function add([lon, lat]: LonLat, address = ''): Promise<void> {
    adding = false;
    let number = 1;
    while (all.some(({ id }) => id === String(number))) number++;
    const cells = { station: String(number), lon: String(lon), lat: String(lat), address };
    if (await addRow('stations', cells)) route.select({ station: cells.station });
  }
</script>

{#if station}
  <StationEditor {station} />
{:else}
  <div class="row">
    <p class="lead grow">
      {#if stations.length === 0}Add each station by a click on the map, or by its address.
      {:else}{counted(stations.length, 'station has', 'stations have')}
        {counted(units.length, rosterAssumed ? 'assumed engine' : 'unit')}.{/if}
      {#if idleStations.length > 0}{counted(idleStations.length, 'more station is', 'more stations are')} not in service.{/if}
    </p>
    <a class="button" href={route.hrefWith({ view: 'tables', table: 'agencies' })}>Agencies</a>
    <button class="button primary" onclick={() => (adding = true)}><Plus />Add a station</button>
  </div>
  {#if adding}
    <PlacePicker what="the new station" onpick={add} oncancel={() => (adding = false)} />
  {:else}
    <MapClick onclick={(_, key) => key.startsWith('station:') && route.select({ station: key.slice(8) })} cursor="" />
  {/if}
  <VirtualList items={all} label="Stations" rowHeight={2.1}>
    {#snippet children({ id, name, agency, notes, status })}
      <button class="choice" onclick={() => route.select({ station: id })} {@attach lights(`station:${id}`)}>
        <span class="badge id">{stationBadge(id)}</span>
        <strong class="clip">{name}</strong>
        <span class="grow clip soft">{agencyName(agency) === name ? '' : agencyName(agency)}</span>
        {#if notes.length > 0}<span class="badge caution">Check its place</span>{/if}
        {#if status}<span class="badge">{status}</span>
        {:else}<span class="soft">{counted(units.filter((unit) => unit.station === id).length, 'unit')}</span>{/if}
      </button>
    {/snippet}
  </VirtualList>
{/if}

<style>
  .id {
    justify-content: center;
    min-width: 2.2rem;
    border-radius: 0.3rem;
    background: var(--map-station);
    color: var(--map-on-station);
  }
</style>
