<!-- @component Draws the layers that are about to be loaded, so that one in the wrong place is plain to see. -->
<script lang="ts">
  import type { LayerView } from '../../../engine/files';
  import { TABLES } from '../../../plan/schema';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { pointsOf, view } from '../../map/view.svelte';
  import { seriesColour } from '../../state/theme.svelte';
  import { loading } from './loading.svelte';

  const { layers, openId }: { layers: LayerView[]; openId: string | undefined } = $props();
  let previews = $state.raw<
    { id: string; mark: 'point' | 'line' | 'area'; shapes: Shape[]; legend: { label: string; colour: string }[] }[]
  >([]);

  /** The layers take the colours before these. */
  const MARKED = { 'One-way': 5, 'Not driven': 6, 'Not in service': 6 };

  async function previewOf({ id, role, shape }: LayerView, i: number): Promise<(typeof previews)[number]> {
    const { features = [] } = (await loading.running?.reader.preview(id)) ?? {};
    const mark = shape ?? 'point';
    const width = mark !== 'point' ? 1.3 : features.length > 300 ? 2 : 6;
    const colourOf = (marking: keyof typeof MARKED | ''): string =>
      seriesColour(marking ? MARKED[marking] : i % MARKED['One-way']);
    const shapes = features.map(({ properties: { label, marking }, ...one }) => ({
      ...one,
      properties: {
        colour: colourOf(marking),
        width: marking && mark === 'line' ? 2.4 : width,
        opacity: mark === 'area' ? 0.08 : 1,
        tip: [label, marking].filter(Boolean).join(': '),
      },
    }));
    const markings = [...new Set(features.map(({ properties }) => properties.marking))].sort();
    const legend = markings.map((marking) => ({
      label: marking || (role ? TABLES[role].label : ''),
      colour: colourOf(marking),
    }));
    return { id, mark, shapes, legend };
  }

  $effect(() => {
    const asked = layers;
    void Promise.all(asked.filter(({ crs }) => crs).map(previewOf)).then((found) => {
      if (asked === layers) previews = found.filter(({ shapes }) => shapes.length > 0);
    });
  });

  $effect(() => view.fit(previews.flatMap(({ shapes }) => shapes.flatMap(({ geometry }) => pointsOf(geometry)))));
  // Outlines would hide the roads, so those of a layer that is not open are left out where there are roads.
  const hasLines = $derived(previews.some(({ mark }) => mark === 'line'));
  const shown = $derived(
    previews.filter(
      ({ id, mark, shapes }) =>
        id === openId || mark === 'line' || (mark === 'point' ? shapes.length <= 300 || !hasLines : !hasLines),
    ),
  );
</script>

<MapShapes shapes={shown.flatMap(({ shapes }) => shapes)} />
<MapLegend
  title="A sample of what will load"
  items={shown.flatMap(({ legend, mark }) => legend.map((item) => ({ ...item, mark })))}
/>
