<!-- @component Draws features on the map for as long as it is mounted. A later one is drawn over an earlier. -->
<script lang="ts">
  import type { GeoJSONSource } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import type { MapData } from '../../engine/map/map-data';
  import { shapeLayers, type Shape } from './shape-layers';
  import { showData } from './show-data';
  import { emptySource } from './style';
  import { view } from './view.svelte';

  interface Props {
    /** Many or large shapes come as the engine's `MapData`, which the page does not have to read. */
    shapes: Shape[] | MapData;
    /** The points leave the stations' numbers legible. */
    underStations?: boolean;
  }
  const { shapes, underStations = false }: Props = $props();
  const id = $props.id();

  $effect(() => {
    const { map } = view;
    if (!map) return;
    const layers = untrack(() => shapeLayers(id, underStations));
    map.addSource(id, emptySource());
    for (const [layer, slot] of layers) map.addLayer(layer, slot);
    view.litSources.add(id);
    $effect(() => {
      const features = shapes;
      if (!view.isLive(map)) return;
      if (Array.isArray(features))
        void (map.getSource(id) as GeoJSONSource).setData({ type: 'FeatureCollection', features });
      else void showData(map, id, features);
    });
    return () => {
      view.litSources.delete(id);
      if (!view.isLive(map)) return;
      for (const [layer] of layers) map.removeLayer(layer.id);
      map.removeSource(id);
    };
  });
</script>
