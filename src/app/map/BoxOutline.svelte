<script lang="ts">
  import { areaFeature } from '../../geo/features';
  import { answer } from '../state/answer.svelte';
  import { colour } from '../state/theme.svelte';
  import MapShapes from './MapShapes.svelte';

  const { box }: { box: string | null } = $props();
  const area = answer('map.boxArea', () => (box === null ? null : [box]));
</script>

<MapShapes
  shapes={area.value ? [areaFeature(area.value, { colour: colour('map-selected'), width: 2, opacity: 0.13 })] : []}
/>
