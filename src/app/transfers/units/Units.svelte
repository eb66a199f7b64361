<!-- @component Every unit, station by station, with its status a click away. Rows keep their places as statuses change. -->
<script lang="ts">
  import { looseKey } from '../../../engine/vocabulary';
  import type { LonLat } from '../../../geo/types';
  import MapClick from '../../map/MapClick.svelte';
  import MapMarker from '../../map/MapMarker.svelte';
  import Pin from '../../map/Pin.svelte';
  import { answer } from '../../state/answer.svelte';
  import { stationName } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import GapMap from '../board/GapMap.svelte';
  import GapSummary from '../board/GapSummary.svelte';
  import { asked } from '../board/situation.svelte';
  import StatusLine from '../board/StatusLine.svelte';
  import { store } from '../board/store.svelte';
  import PasteUnits from './PasteUnits.svelte';
  import UnitRow from './UnitRow.svelte';

  const gap = answer('transferGap', () => [asked.situation]);
  let filter = $state('');
  let awayOnly = $state(false);
  const states = $derived(new Map(store.board.units.map((state) => [state.unit, state])));
  const stations = $derived(
    session.plan.stations.flatMap(({ id, name }) => {
      const units = session.plan.units.filter(
        (unit) =>
          unit.station === id &&
          (!awayOnly || states.has(unit.unit)) &&
          [unit.unit, name, ...unit.function].some((text) => looseKey(text).includes(looseKey(filter))),
      );
      return units.length > 0 ? { id, name, units } : [];
    }),
  );

  function findStation(_: LonLat, key: string): void {
    filter = key.startsWith('station:') ? stationName(key.slice('station:'.length)) : '';
  }
</script>

<div class="summary"><GapSummary {gap} /></div>
<div class="stack">
  <StatusLine />
  <div class="row">
    <input
      class="grow"
      type="search"
      aria-label="Find a unit or station"
      placeholder="Find a unit or station"
      bind:value={filter}
    />
    <button class="button" aria-pressed={awayOnly} onclick={() => (awayOnly = !awayOnly)}>Marked</button>
    <a class="button primary" href={route.hrefWith({ view: '' })}>See moves</a>
  </div>
  <PasteUnits />
</div>
{#each stations as { id, name, units } (id)}
  <section>
    <h3>{name}</h3>
    {#each units as { unit } (unit)}<UnitRow {unit} station={id} status={states.get(unit)} />{/each}
  </section>
{:else}
  <p class="soft">
    {session.plan.units.length > 0 ? 'No unit fits.' : 'The plan has no units. Add stations in the Data workspace.'}
  </p>
{/each}
{#if gap.value}<GapMap gap={gap.value} />{/if}
<MapClick onclick={findStation} />
{#each store.board.incidents as { id, position } (id)}
  {#if position}<MapMarker {position}><Pin incident label={String(id)} /></MapMarker>{/if}
{/each}

<style>
  .summary {
    position: sticky;
    z-index: 1;
    top: calc(-1 * var(--space-4));
    margin-top: calc(-1 * var(--space-4));
    padding: var(--space-2) 0;
    background: var(--surface);
  }
  section :global(button) {
    scroll-margin-top: 10rem;
  }
</style>
