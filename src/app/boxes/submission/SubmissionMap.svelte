<script lang="ts">
  import { untrack } from 'svelte';
  import type { ListingEntry } from '../../../analysis/submission/listing/types';
  import type { SubmissionOutline } from '../../../engine/questions/submission/submission';
  import { areaFeature, lineFeature } from '../../../geo/features';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { seriesColour } from '../../state/theme.svelte';

  const { outline, streets }: { outline: SubmissionOutline; streets: ListingEntry[] } = $props();
  const [own, moved] = $derived([seriesColour(0), seriesColour(1)]);
  const areas = $derived(outline.boxes.flatMap(({ box, area }) => (area ? { box, area } : [])));
  const shapes = $derived([
    ...areas.map(({ box, area }) => areaFeature(area, { colour: own, opacity: 0.1, key: `box:${box}` })),
    ...outline.handovers.map(({ area }) => areaFeature(area, { colour: moved, opacity: 0.25, width: 0 })),
    ...streets.flatMap((entry, i) =>
      entry.kind === 'stretch' ? lineFeature(entry.line, { colour: moved, key: `street:${i}`, tip: entry.street }) : [],
    ),
  ]);
  const shown = $derived(areas.map(({ box }) => box).join('\n'));

  // Only other boxes move the map, and not another date.
  $effect(() => {
    void shown;
    untrack(() => view.fit(areas.flatMap(({ area }) => area.flat(2))));
  });
</script>

<MapShapes {shapes} />
<MapLegend
  items={[
    { label: outline.notice ? 'Boxes that change' : 'The agency’s boxes', colour: own, mark: 'area' },
    ...(outline.handovers.length > 0 ? [{ label: 'Area that changes box', colour: moved, mark: 'area' as const }] : []),
  ]}
/>
