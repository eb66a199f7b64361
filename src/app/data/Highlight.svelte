<!-- @component Lights a geometry on the map, and brings it into view. -->
<script lang="ts">
  import type { Geometry } from 'geojson';
  import MapShapes from '../map/MapShapes.svelte';
  import { view } from '../map/view.svelte';
  import { colour } from '../state/theme.svelte';

  const { geometry, maxZoom }: { geometry: Geometry | null | undefined; maxZoom?: number } = $props();
  const parts = $derived(geometry?.type === 'GeometryCollection' ? geometry.geometries : geometry ? [geometry] : []);

  $effect(() => {
    if (geometry) view.fitGeometry(geometry, maxZoom);
  });
</script>

<MapShapes
  shapes={parts.map((part) => ({
    type: 'Feature',
    geometry: part,
    properties: { colour: colour('accent'), cased: true, width: part.type.endsWith('Point') ? 8 : 4 },
  }))}
/>
