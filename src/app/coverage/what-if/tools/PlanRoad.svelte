<script lang="ts">
  import type { RoadLayout } from '../../../../analysis/what-if/planned-road';
  import { lineFeature, pointFeature } from '../../../../geo/features';
  import type { LonLat } from '../../../../geo/types';
  import { listed } from '../../../../plan/words';
  import MapClick from '../../../map/MapClick.svelte';
  import MapLegend from '../../../map/MapLegend.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { colour } from '../../../state/theme.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import ToolForm from './ToolForm.svelte';

  const SNAP_PIXELS = 14;
  /** An address lies beside its road, by up to about this much. */
  const ADDRESS_SNAP_MILES = 0.06;
  const METRES_PER_MILE = 1609.344;

  let clicks = $state.raw<{ point: LonLat; snapMiles: number }[]>([]);
  let name = $state('');
  let joinsCrossed = $state(true);
  const road = $derived({
    points: clicks.map(({ point }) => point),
    snapMiles: Math.max(clicks[0]?.snapMiles ?? 0, clicks.at(-1)?.snapMiles ?? 0),
    joinsCrossed,
  });
  const layout = answer('whatIf.plannedRoadLayout', () => [road]);
  const joints = $derived(
    [...(layout.value?.ends ?? []), ...(layout.value?.crossings ?? [])].filter((joint) => joint !== null),
  );

  function addClick(point: LonLat): void {
    const { map } = view;
    if (!map) return;
    const at = map.project(point);
    const metres = map.unproject(at).distanceTo(map.unproject([at.x + SNAP_PIXELS, at.y]));
    clicks = [...clicks, { point, snapMiles: metres / METRES_PER_MILE }];
  }

  function describe({ line, miles, ends: [start, end], crossings }: RoadLayout): string {
    if (line.length === 0)
      return 'Click along its course on the map, starting and ending on the roads that it would join.';
    if (line.length === 1) return `It starts ${start ? `on ${start.name}` : 'on no road'}. Click the next point.`;
    const crossed = listed([...new Set(crossings.map((joint) => joint.name))], 4);
    return `${miles.toFixed(2)} miles, from ${start?.name ?? 'a dead end'} to ${end?.name ?? 'a dead end'}${crossed && `, joining ${crossed} on the way`}.`;
  }
</script>

<ToolForm
  action="Add the road"
  hint="Click along the course of the road."
  whatIf={clicks.length > 1 && joints.length > 0 ? { kind: 'add-road', name, ...road } : null}
>
  {#if layout.value}
    {@const { line } = layout.value}
    <p role="status">{describe(layout.value)}</p>
    <Notes
      notes={line.length > 1 && joints.length === 0
        ? ['It meets no road yet. End it on one that is no freeway or ramp.']
        : []}
    />
    <MapShapes
      shapes={[
        ...(line.length > 1 ? [lineFeature(line, { colour: colour('accent'), width: 4, cased: true })] : []),
        ...line.map((point) => pointFeature(point, { colour: colour('accent'), width: 4 })),
        ...joints.map(({ position }) => pointFeature(position, { colour: colour('series-2'), width: 7 })),
      ]}
    />
  {/if}
  <AddressPicker
    label="Or add a point by address or corner"
    onpick={(point) => (clicks = [...clicks, { point, snapMiles: ADDRESS_SNAP_MILES }])}
  />
  <label class="field"><span>Road name</span><input placeholder="Optional" bind:value={name} /></label>
  <label class="row">
    <input type="checkbox" bind:checked={joinsCrossed} />Join the roads that it crosses, except freeways
  </label>
  <button class="button" disabled={clicks.length === 0} onclick={() => (clicks = clicks.slice(0, -1))}>
    Take back the last point
  </button>
</ToolForm>
<MapClick onclick={addClick} cursor="crosshair" />
<MapLegend
  items={joints.length > 0 ? [{ label: 'Joins a road here', colour: colour('series-2'), mark: 'point' }] : []}
/>
