<!-- @component Every unit, station by station, with its status a click away. Rows keep their places as statuses change. -->
<script lang="ts">
  import type { LonLat } from '../../../geo/types';
  import { looseKey } from '../../../plan/ids';
  import MapClick from '../../map/MapClick.svelte';
  import MapMarker from '../../map/MapMarker.svelte';
  import Pin from '../../map/Pin.svelte';
  import { answer } from '../../state/answer.svelte';
  import { stationName } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import GapMap from '../board/GapMap.svelte';
  import GapSummary from '../board/GapSummary.svelte';
  import StatusLine from '../board/StatusLine.svelte';
  import { asked } from '../state/situation.svelte';
  import { store } from '../state/store.svelte';
  import PasteUnits from './PasteUnits.svelte';
  import UnitRow from './UnitRow.svelte';

  const gap = answer('transfers.gap', () => [asked.situation]);
  let filter = $state('');
  let awayOnly = $state(false);
  const states = $derived(new Map(store.board.units.map((state) => [state.unit, state])));
  const housed = $derived.by(() => {
    const byStation = new Map(session.plan.stations.map(({ id }) => [id, [] as typeof session.plan.units]));
    for (const unit of session.plan.units) byStation.get(unit.station)?.push(unit);
    return byStation;
  });
  /** A station's name, and then a row for each of its units. */
  const rows = $derived(
    session.plan.stations.flatMap(({ id, name }): { station: string; name: string; unit?: string }[] => {
      const units = (housed.get(id) ?? []).filter(
        (unit) =>
          (!awayOnly || states.has(unit.unit)) &&
          [unit.unit, name, ...unit.function].some((text) => looseKey(text).includes(looseKey(filter))),
      );
      return units.length > 0 ? [{ station: id, name }, ...units.map(({ unit }) => ({ station: id, name, unit }))] : [];
    }),
  );

  function findStation(_: LonLat, key: string): void {
    filter = key.startsWith('station:') ? stationName(key.slice('station:'.length)) : '';
  }
</script>

<div class="stack">
  <StatusLine />
  <GapSummary {gap} />
  <div class="row">
    <input
      class="grow"
      type="search"
      aria-label="Find a unit or station"
      placeholder="Unit or station"
      bind:value={filter}
    />
    <button
      class="button"
      aria-pressed={awayOnly}
      title="Show only the units that are not simply at home"
      onclick={() => (awayOnly = !awayOnly)}
    >
      Marked only
    </button>
    <a class="button primary" href={route.hrefWith({ view: '' })}>See moves</a>
  </div>
  <PasteUnits />
</div>
{#if rows.length > 0}
  <VirtualList items={rows} label="Units" rowHeight={2.2}>
    {#snippet children({ station, name, unit })}
      {#if unit === undefined}<h3 class="clip">{name.includes(station) ? name : `${station} ${name}`}</h3>
      {:else}{#key unit}<UnitRow {unit} {station} status={states.get(unit)} />{/key}{/if}
    {/snippet}
  </VirtualList>
{:else}
  <p class="soft">
    {session.plan.units.length > 0 ? 'No unit fits.' : 'The plan has no units. Add stations in the Data workspace.'}
  </p>
{/if}
{#if gap.value}<GapMap gap={gap.value} />{/if}
<MapClick onclick={findStation} />
{#each store.board.incidents as { id, position } (id)}
  {#if position}<MapMarker {position}><Pin incident label={String(id)} /></MapMarker>{/if}
{/each}

<style>
  h3 {
    align-self: end;
  }
</style>
