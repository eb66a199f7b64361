<script lang="ts">
  import { untrack } from 'svelte';
  import type { Dispatch } from '../../analysis/dispatch/types';
  import { hydrantName } from '../../county/water/words';
  import { lineFeature, pointFeature } from '../../geo/features';
  import type { LonLat } from '../../geo/types';
  import BoxOutline from '../map/BoxOutline.svelte';
  import MapLegend from '../map/MapLegend.svelte';
  import MapMarker from '../map/MapMarker.svelte';
  import MapShapes from '../map/MapShapes.svelte';
  import Pin from '../map/Pin.svelte';
  import { routeShapes } from '../map/routes';
  import { view } from '../map/view.svelte';
  import { stationWith } from '../state/names';
  import { colour, functionColour } from '../state/theme.svelte';

  const { dispatch }: { dispatch: Dispatch } = $props();
  const { units, location } = $derived(dispatch);
  const scene = $derived(location.lon === null ? null : ([location.lon, location.lat] as LonLat));
  const drawn = $derived(units.filter((unit, i) => units.findIndex(({ station }) => station === unit.station) === i));
  const closer = $derived(dispatch.closer.filter((one) => !drawn.some(({ station }) => station === one.station)));

  const passedOver = $derived(
    closer.flatMap(({ route, station }) =>
      route ? lineFeature(route, { colour: colour('caution'), dashed: true, key: `station:${station}` }) : [],
    ),
  );
  const names = $derived(
    drawn.flatMap(({ station }) => {
      const position = stationWith(station)?.position;
      const own = units.filter((unit) => unit.station === station).map(({ unit }) => unit);
      const shown = own.length > 4 ? [...own.slice(0, 3), `and ${own.length - 3} more`] : own;
      return position ? pointFeature(position, { colour: colour('ink'), width: 0, label: shown.join('\n') }) : [];
    }),
  );

  const site = $derived(dispatch.water?.hauled?.fillSite);
  const sources = $derived(site ? [site] : (dispatch.water?.hydrants ?? []));
  const waterColour = $derived(colour('series-4'));
  const water = $derived([
    ...(site && site.route.length > 1 ? [lineFeature(site.route, { colour: waterColour, dashed: true })] : []),
    ...sources.map((one, i) =>
      pointFeature([one.lon, one.lat], {
        colour: waterColour,
        width: 5,
        label: site ? 'Fill site' : '',
        tip: hydrantName(one),
        key: `hydrant:${i}`,
      }),
    ),
  ]);

  // The map stays where the user has put it until the routes themselves change.
  const extent = $derived(JSON.stringify([scene, drawn.map(({ station }) => station).sort()]));
  $effect(() => {
    void extent;
    untrack(() =>
      view.fit([
        ...[...units, ...closer].flatMap((unit) => unit.route ?? []),
        ...(site?.route ?? []),
        ...(scene ? [scene] : []),
      ]),
    );
  });
</script>

<BoxOutline box={dispatch.box} />
<MapShapes shapes={passedOver} />
<MapShapes
  shapes={[...routeShapes(units.map((unit) => ({ ...unit, colour: functionColour(unit.function) }))), ...names]}
/>
<MapShapes shapes={water} />
{#if scene}
  <!-- The map is scaled to fit the printed page, which would leave a marker in the wrong place. A drawn point goes with it. -->
  <MapShapes shapes={[pointFeature(scene, { colour: colour('danger'), width: 11 })]} />
  <MapMarker position={scene}><div class="screen-only"><Pin incident /></div></MapMarker>{/if}
<MapLegend
  title="Routes"
  items={[
    ...[...new Set(drawn.map((unit) => unit.function))].map((label) => ({ label, colour: functionColour(label) })),
    ...(passedOver.length > 0
      ? [{ label: 'Closer, not sent', colour: colour('caution'), mark: 'dashed' as const }]
      : []),
    ...(sources.length > 0
      ? [{ label: site ? 'Fill site' : 'Hydrant', colour: waterColour, mark: 'point' as const }]
      : []),
  ]}
/>
