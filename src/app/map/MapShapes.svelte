<!-- @component Draws features on the map for as long as it is mounted. A later one is drawn over an earlier. -->
<script lang="ts">
  import type { GeoJSONSource } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import { shapeLayers, type Shape } from './shape-layers';
  import { emptySource } from './style';
  import { view } from './view.svelte';

  const { shapes }: { shapes: Shape[] } = $props();
  const id = $props.id();

  $effect(() => {
    const { map } = view;
    if (!map) return;
    const layers = untrack(() => shapeLayers(id));
    map.addSource(id, emptySource());
    for (const [layer, slot] of layers) map.addLayer(layer, slot);
    view.litSources.add(id);
    $effect(() => {
      const features = shapes;
      if (view.isLive(map)) void (map.getSource(id) as GeoJSONSource).setData({ type: 'FeatureCollection', features });
    });
    return () => {
      view.litSources.delete(id);
      if (!view.isLive(map)) return;
      for (const [layer] of layers) map.removeLayer(layer.id);
      map.removeSource(id);
    };
  });
</script>
