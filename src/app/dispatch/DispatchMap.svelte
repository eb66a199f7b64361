<script lang="ts">
  import type { Dispatch } from '../../analysis/dispatch/dispatch';
  import type { LonLat } from '../../geo/types';
  import BoxOutline from '../map/BoxOutline.svelte';
  import MapLegend from '../map/MapLegend.svelte';
  import MapMarker from '../map/MapMarker.svelte';
  import MapShapes from '../map/MapShapes.svelte';
  import Pin from '../map/Pin.svelte';
  import { routeShapes } from '../map/routes';
  import { view } from '../map/view.svelte';
  import { functionColour } from '../state/theme.svelte';

  const { dispatch }: { dispatch: Dispatch } = $props();
  const { units, location } = $derived(dispatch);
  const scene = $derived(location.lon === null ? null : ([location.lon, location.lat] as LonLat));
  const drawn = $derived(units.filter((unit, i) => units.findIndex(({ station }) => station === unit.station) === i));

  $effect(() => view.fit([...units.flatMap((unit) => unit.route ?? []), ...(scene ? [scene] : [])]));
</script>

<BoxOutline box={dispatch.box} />
<MapShapes shapes={routeShapes(units.map((unit) => ({ ...unit, colour: functionColour(unit.function) })))} />
{#if scene}<MapMarker position={scene}><Pin incident /></MapMarker>{/if}
<MapLegend
  title="Routes"
  items={[...new Set(drawn.map((unit) => unit.function))].map((label) => ({ label, colour: functionColour(label) }))}
/>
