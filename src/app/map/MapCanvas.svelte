<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import type { CameraOptions, Map as MapLibre, MapMouseEvent } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import { hover } from '../state/hover.svelte';
  import { session } from '../state/session.svelte';
  import { theme } from '../state/theme.svelte';
  import { createMap } from './create-map';
  import { addIcons } from './icons';
  import MapCredit from './MapCredit.svelte';
  import RoadKey from './RoadKey.svelte';
  import { NOT_DRIVEN_LAYER } from './road-layers';
  import { showData } from './show-data';
  import { BASE_SOURCES } from './style';
  import { showWholePlan, view } from './view.svelte';

  /** The map starts on the whole world. No plan is seen from this far out. */
  const UNFRAMED_ZOOM = 5;

  let container: HTMLElement;
  let failed = $state(false);
  // These are on the element, for whatever drives the page.
  let hasRoads = $state(false);
  let drawn = $state(false);
  let bounds = $state('');
  let tip = $state<{ text: string; x: number; y: number } | null>(null);
  let showsUndriven = $state(false);
  let camera: CameraOptions | null = null;
  let areRoadsLoaded = false;
  let shown: Record<string, number> = {};

  function pointAt({ target: map, point }: MapMouseEvent): void {
    const near: [[number, number], [number, number]] = [
      [point.x - 3, point.y - 3],
      [point.x + 3, point.y + 3],
    ];
    const features = map.isMoving()
      ? []
      : map.queryRenderedFeatures(near).filter(({ layer }) => layer.id !== 'station-glow');
    const found = features.find(({ properties }) => properties.key || properties.tip)?.properties;
    hover.key = found?.key ?? '';
    tip = found?.tip ? { text: found.tip, x: point.x, y: point.y } : null;
  }

  function open(): MapLibre | null {
    try {
      return createMap(container, camera ?? {});
    } catch {
      failed = true;
      return null;
    }
  }

  $effect(() => {
    void theme.name;
    const map = untrack(open);
    if (!map) return;
    map.once('style.load', () => {
      addIcons(map);
      shown = {};
      view.map = map;
    });
    map.on('mousemove', pointAt);
    map.on('mouseout', () => ([hover.key, tip] = ['', null]));
    map.on('render', () => (drawn = false));
    map.on('sourcedata', ({ sourceId, coord }) => {
      hasRoads ||= sourceId === 'roads' && areRoadsLoaded && (coord?.canonical.z ?? 0) >= UNFRAMED_ZOOM;
    });
    map.on('idle', () => ([drawn, bounds] = [true, JSON.stringify(map.getBounds().toArray().flat())]));
    map.on('idle', () => (showsUndriven = map.queryRenderedFeatures({ layers: [NOT_DRIVEN_LAYER] }).length > 0));
    return () => {
      camera = { center: map.getCenter(), zoom: map.getZoom() };
      view.map = null;
      view.removed.add(map);
      map.remove();
    };
  });

  $effect(() => {
    const { baseMap } = session;
    if (!view.map) return;
    for (const id of BASE_SOURCES) {
      const data = baseMap[id];
      if (!data || shown[id] === data.version) continue;
      shown[id] = data.version;
      void showData(view.map, id, data).then(() => (areRoadsLoaded ||= id === 'roads'));
    }
  });

  $effect(() => {
    const { map, wanted } = view;
    if (!map || !wanted) return;
    map.resize();
    const padding = Math.min(70, container.clientWidth / 12, container.clientHeight / 10);
    map.fitBounds(wanted.bounds, {
      padding,
      maxZoom: wanted.maxZoom,
      duration: map.getZoom() < UNFRAMED_ZOOM ? 0 : 500,
    });
    view.wanted = null;
  });

  $effect(() => {
    const [{ map }, id] = [view, hover.key];
    if (!map || !id) return;
    const light = (lit: boolean): void => {
      for (const source of ['boxes', 'stations', ...view.litSources]) map.setFeatureState({ source, id }, { lit });
    };
    light(true);
    return () => view.isLive(map) && light(false);
  });
</script>

<section class="map" aria-label="County map" data-roads={hasRoads} data-drawn={drawn} data-bounds={bounds}>
  <div class="canvas" bind:this={container}></div>
  {#if failed}
    <p class="failure">The map needs WebGL, which this browser has turned off. Everything in the panel still works.</p>
  {:else}
    <button
      class="button icon whole"
      title="Show the whole county"
      aria-label="Show the whole county"
      onclick={showWholePlan}
    >
      <Maximize />
    </button>
  {/if}
  <div class="overlay" hidden={failed} bind:this={view.overlay}></div>
  {#if showsUndriven}<RoadKey />{/if}
  <MapCredit />
  {#if tip}<p class="tip screen-only" style:left="{tip.x}px" style:top="{tip.y}px">{tip.text}</p>{/if}
</section>

<style>
  .map {
    position: relative;
    min-width: 0;
    overflow: hidden;
    background: var(--map-land);
    grid-area: map;
  }
  .canvas,
  .overlay {
    position: absolute;
    inset: 0;
    font: inherit;
  }
  .overlay {
    pointer-events: none;
  }
  .failure {
    position: absolute;
    inset: 40% var(--space-5) auto;
    text-align: center;
  }
  .map .whole {
    --control-height: 29px;
    position: absolute;
    top: 78px;
    right: 10px;
  }
  .map .whole,
  .map :global(.maplibregl-ctrl-group) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
  }
  :global([data-theme='dark']) .map :global(.maplibregl-ctrl-icon) {
    filter: invert(1);
  }
  .map :global(.maplibregl-ctrl-scale) {
    border-color: var(--ink-soft);
    background: var(--surface);
    color: var(--ink);
  }
  /* The scale and the legend make room for the credit. */
  .map:has(:global(.credit)) .overlay,
  .map:has(:global(.credit)) :global(.maplibregl-ctrl-bottom-right) {
    bottom: 1rem;
  }
  .tip {
    position: absolute;
    max-width: 18rem;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--ink);
    color: var(--surface);
    font-size: var(--text-small);
    white-space: pre-line;
    translate: -50% calc(-100% - 14px);
    pointer-events: none;
  }
  @media print {
    .canvas :global(canvas) {
      width: 100% !important;
      height: 100% !important;
      object-fit: contain;
    }
    .map {
      background: none;
    }
    .map :global(.maplibregl-ctrl-scale) {
      display: none;
    }
  }
</style>
