<!-- @component Pins its content to a place on the map. With `ondrop` it can be dragged. It does not print, since the printed map is rescaled. -->
<script lang="ts">
  import { Marker } from 'maplibre-gl';
  import type { Snippet } from 'svelte';
  import type { LonLat } from '../../geo/types';
  import { view } from './view.svelte';

  interface Props {
    position: LonLat;
    ondrop?: (position: LonLat) => void;
    children: Snippet;
  }
  const { position, ondrop, children }: Props = $props();
  let content: HTMLElement;

  $effect(() => {
    if (!view.map) return;
    const element = document.createElement('div');
    element.append(content);
    const marker = new Marker({ element, draggable: Boolean(ondrop) }).setLngLat(position).addTo(view.map);
    // The panel says the same in words, and has the keyboard's way to move it.
    element.setAttribute('aria-hidden', 'true');
    element.removeAttribute('tabindex');
    marker.on('dragend', () => {
      const { lng, lat } = marker.getLngLat();
      ondrop?.([Number(lng.toFixed(6)), Number(lat.toFixed(6))]);
    });
    return () => marker.remove();
  });
</script>

<div hidden>
  <div class="screen-only" bind:this={content} style:cursor={ondrop && 'grab'}>{@render children()}</div>
</div>
