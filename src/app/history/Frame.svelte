<!-- @component Shows the whole county, or the places that the chosen area has calls in. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { LonLat } from '../../geo/types';
  import { showWholePlan, view } from '../map/view.svelte';
  import { route } from '../state/route.svelte';

  const { points }: { points: LonLat[] } = $props();
  /** Only a change of area moves the map, so that the other choices keep the user's own zoom. */
  let framed: string | null = null;

  $effect(() => {
    void points;
    untrack(() => {
      const area = route.params.area ?? '';
      if (area === framed) return;
      if (area && points.length === 0) return;
      if (area) view.fit(points, 14);
      else showWholePlan();
      framed = area;
    });
  });
</script>
