<!-- @component Takes clicks on the map. `key` is that of the station or special box that was hit, else the box's, else ''. -->
<script lang="ts">
  import type { MapMouseEvent } from 'maplibre-gl';
  import type { LonLat } from '../../geo/types';
  import { view } from './view.svelte';

  interface Props {
    onclick: (position: LonLat, key: string) => void;
    cursor?: string;
  }
  const { onclick, cursor = 'pointer' }: Props = $props();

  function click({ target: map, point, lngLat, originalEvent }: MapMouseEvent): void {
    if (originalEvent.target !== map.getCanvas()) return;
    const [hit] = map.queryRenderedFeatures(point, { layers: ['stations', 'special-boxes', 'boxes'] });
    onclick([Number(lngLat.lng.toFixed(6)), Number(lngLat.lat.toFixed(6))], hit?.properties.key ?? '');
  }

  $effect(() => {
    const { map } = view;
    if (!map) return;
    const { style } = map.getCanvas();
    style.cursor = cursor;
    map.on('click', click);
    return () => {
      style.cursor = '';
      map.off('click', click);
    };
  });
</script>
