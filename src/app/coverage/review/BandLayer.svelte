<!-- @component Colours every road of the area. The lines go from the engine to the map's worker without touching the page. -->
<script lang="ts">
  import type { ExpressionSpecification as Expression } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import type { BandData } from '../../../engine/map/band-data';
  import { byZoom } from '../../map/expressions';
  import MapLegend from '../../map/MapLegend.svelte';
  import { showData } from '../../map/show-data';
  import { emptySource, SLOTS } from '../../map/style';
  import { view } from '../../map/view.svelte';
  import { colour } from '../../state/theme.svelte';

  interface Props {
    roads: { value?: BandData | null; loading: boolean };
    title: string;
    /** For the five bands, the best first. */
    labels: string[];
    /** The map is left where it is. */
    focused?: boolean;
    /** More for the legend. */
    marks?: { label: string; colour: string; mark: 'point' }[];
  }
  const { roads, title, labels, focused = false, marks = [] }: Props = $props();
  const id = $props.id();
  const TOKENS = ['series-0', 'series-4', 'series-1', 'danger', 'series-3'];
  const [FIRST_UNCOVERED, UNREACHED] = [2, 4];
  const bounds = $derived(JSON.stringify(roads.value?.bounds ?? null));

  $effect(() => {
    const { map } = view;
    if (!map) return;
    const band: Expression = ['get', 'band'];
    // Uncovered roads are also wider, for a map that is printed in black and white.
    const width = (pixels: number): Expression => ['case', ['<', band, FIRST_UNCOVERED], pixels, 1.4 * pixels];
    const paint = {
      'line-color': ['to-color', ['at', band, ['literal', untrack(() => TOKENS.map(colour))]]] as Expression,
      'line-width': byZoom(9, width(0.9), 13, width(2.4), 17, width(6)),
    };
    map.addSource(id, emptySource());
    const layers = [false, true].map((dashed) => {
      const layer = `${id}-${dashed}`;
      const filter: Expression = [dashed ? '==' : '!=', band, UNREACHED];
      const dashes = dashed ? { 'line-dasharray': [1.5, 1] } : {};
      map.addLayer(
        {
          id: layer,
          type: 'line',
          source: id,
          filter,
          layout: { 'line-join': 'round' },
          paint: { ...paint, ...dashes },
        },
        SLOTS.lines,
      );
      return layer;
    });
    $effect(() => {
      if (roads.value && view.isLive(map)) showData(map, id, roads.value);
    });
    return () => {
      if (!view.isLive(map)) return;
      for (const layer of layers) map.removeLayer(layer);
      map.removeSource(id);
    };
  });

  $effect(() => {
    const corners = JSON.parse(bounds);
    if (corners && !focused) view.fit([corners.slice(0, 2), corners.slice(2)]);
  });
</script>

<div hidden aria-busy={roads.loading}></div>
<MapLegend
  {title}
  items={[
    ...labels.map((label, band) => ({
      label,
      colour: colour(TOKENS[band]),
      mark: band === UNREACHED ? ('dashed' as const) : ('line' as const),
    })),
    ...marks,
  ]}
/>
