<!-- @component The units on the map: those to be moved, those that have been, and those of the station that is pointed at. -->
<script lang="ts">
  import type { LonLat } from '../../../geo/types';
  import MapClick from '../../map/MapClick.svelte';
  import MapMarker from '../../map/MapMarker.svelte';
  import MapOverlay from '../../map/MapOverlay.svelte';
  import { view } from '../../map/view.svelte';
  import { ask } from '../../state/engine';
  import { hover } from '../../state/hover.svelte';
  import { stationName } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { isEmpty } from '../state/board';
  import { movesOf } from '../state/status';
  import { store } from '../state/store.svelte';
  import type { Choosing } from './choosing.svelte';
  import { dragToStation } from './drag';

  const { choosing }: { choosing: Choosing } = $props();
  /** Time for the pointer to get from a station to its units. */
  const LINGER_MS = 700;
  /** A finger cannot point, so a click holds a station open. */
  let clicked = $state<string | null>(null);
  let pointed = $state<string | null>(null);
  let onChips = $state(false);
  const opened = $derived(pointed ?? clicked);
  const stationOf = (key: string): string | null => (key.startsWith('station:') ? key.slice('station:'.length) : null);
  const proposed = $derived(choosing.moves ?? []);
  const isStaying = ({ unit }: { unit: string }): boolean => !proposed.some((move) => move.unit === unit);
  const made = $derived(movesOf(store.board).filter(isStaying));
  const housed = $derived(
    (choosing.inStation.value ?? []).filter(
      (one) => one.station === opened && isStaying(one) && !made.some(({ unit }) => unit === one.unit),
    ),
  );
  const chips = $derived([
    ...proposed.map(({ unit, to }) => ({ unit, station: to, kind: 'proposed' })),
    ...made.map(({ unit, to }) => ({ unit, station: to, kind: 'made' })),
    ...housed.map((one) => ({ ...one, kind: 'home' })),
  ]);

  async function click(position: LonLat, key: string): Promise<void> {
    const wasOpen = clicked !== null;
    clicked = stationOf(key);
    if (clicked === null && !wasOpen) route.set({ address: await ask('places.addressAt', position) });
  }

  function drop(unit: string, to: string): void {
    [clicked, pointed, onChips] = [null, null, false];
    choosing.tryMove({ unit, to });
  }

  // A unit that is being dragged has the pointer, so the stations that it passes over stay shut.
  $effect(() => {
    if (onChips) return;
    const station = stationOf(hover.key);
    if (station !== null) return void (pointed = station);
    const closing = setTimeout(() => (pointed = null), LINGER_MS);
    return () => clearTimeout(closing);
  });
</script>

<MapClick onclick={click} />
{#each session.plan.stations as { id, position } (id)}
  {@const here = chips.filter(({ station }) => station === id)}
  {#if position && here.length > 0}
    <MapMarker {position}>
      <div class="anchor">
        <div
          class="chips"
          role="presentation"
          onpointerenter={() => (onChips = true)}
          onpointerleave={() => (onChips = false)}
        >
          {#each here as { unit, kind } (unit)}
            <span class="chip {kind}" data-unit={unit} {@attach dragToStation((to) => drop(unit, to))}>{unit}</span>
          {/each}
        </div>
      </div>
    </MapMarker>
  {/if}
{/each}
{#if opened !== null}
  <MapOverlay at="hint">
    {chips.some(({ station }) => station === opened)
      ? 'Drag a unit onto another station.'
      : `${stationName(opened)} has no unit available.`}
  </MapOverlay>
{:else if view.map && !isEmpty(store.board)}
  <MapOverlay at="hint">To try a move, point at a station and drag a unit.</MapOverlay>
{/if}

<style>
  .anchor {
    position: relative;
  }
  .chips {
    position: absolute;
    top: -0.8rem;
    left: 0.9rem;
    display: grid;
    gap: 2px;
    justify-items: start;
  }
  .chip {
    padding: 0.1rem var(--space-2);
    border: 1.5px solid var(--ink);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--ink);
    font:
      620 var(--text-small) / 1.6 Inter,
      sans-serif;
    white-space: nowrap;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .proposed {
    border-color: var(--accent);
    border-style: dashed;
    color: var(--accent);
  }
  .made {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
