<!-- @component Zooms to some roads, and marks them: with a glow that keeps their own colours, unless `solid`. -->
<script lang="ts">
  import { linesFeature } from '../../../geo/features';
  import type { Bounds, Line } from '../../../geo/types';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { colour } from '../../state/theme.svelte';

  const { roads, bounds, solid = false }: { roads: Line[]; bounds: Bounds; solid?: boolean } = $props();
  const look = $derived(
    solid ? { colour: colour('danger'), width: 3 } : { colour: colour('ink'), width: 10, opacity: 0.16 },
  );

  $effect(() =>
    view.fit(
      [
        [bounds[0], bounds[1]],
        [bounds[2], bounds[3]],
      ],
      15,
    ),
  );
</script>

<MapShapes shapes={[linesFeature(roads, { ...look, scaled: true })]} />
