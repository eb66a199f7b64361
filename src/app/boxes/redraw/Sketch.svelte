<!-- @component A line or an outline, drawn click by click. Clicks snap, and between two on roads it follows the roads. -->
<script lang="ts">
  import type { MapMouseEvent } from 'maplibre-gl';
  import type { Snippet } from 'svelte';
  import type { AnswerTo } from '../../../engine/engine';
  import { lineFeature, pointFeature } from '../../../geo/features';
  import type { Line, LonLat } from '../../../geo/types';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { ask } from '../../state/engine';
  import { colour } from '../../state/theme.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import { drawing, markStarted } from './drawing.svelte';
  import Hint from './Hint.svelte';
  import { pixelDistance, pointerOf, REACH_PIXELS, stepOf, type Pointer } from './pointer';
  import { preview } from './preview.svelte';

  interface Props {
    closed?: boolean;
    /** False keeps the sketch, to be corrected. */
    onfinish: (line: Line) => Promise<boolean>;
    /** What to do first. */
    children: Snippet;
  }
  const { closed = false, onfinish, children }: Props = $props();
  /** A leg for each click, which ends where that click snapped to. */
  let legs = $state.raw<Line[]>([]);
  let queue: Promise<unknown> = Promise.resolve();
  let isGone = false;
  const line = $derived(legs.flat());
  const isEnough = $derived(closed ? line.length > 2 : legs.length > 1);
  markStarted(() => legs.length > 0);

  const traceFrom = (isFree: boolean): LonLat | undefined =>
    drawing.followsRoads && !isFree ? line.at(-1) : undefined;
  const legTo = (pointer: Pointer): Promise<AnswerTo<'redraw.sketchStep'>> =>
    ask('redraw.sketchStep', { ...stepOf(pointer), traceFrom: traceFrom(pointer.isFree) });
  const next = preview(legTo);

  /** Clicks come faster than the roads are traced, and each leg starts from the one before. */
  function inTurn(work: () => Promise<void> | void): void {
    queue = queue.then(() => attempt(async () => (isGone ? undefined : work())));
  }

  async function finish(): Promise<void> {
    if (!isEnough) return;
    const back = closed
      ? await ask('redraw.sketchStep', { point: line[0], reachMiles: 0, traceFrom: traceFrom(false) })
      : null;
    next.clear();
    if (await onfinish([...line, ...(back?.line ?? [])])) legs = [];
  }

  function isAt(pointer: Pointer, end: number): boolean {
    const spot = line.at(end);
    const pixel = spot && view.map?.project(spot);
    return !!pixel && pixelDistance(pointer, { ...pointer, pixel: [pixel.x, pixel.y] }) <= REACH_PIXELS + 1;
  }

  function onclick({ target: map, originalEvent }: MapMouseEvent): void {
    const pointer = pointerOf(map, originalEvent);
    inTurn(async () => {
      // The second click of a double-click lands on the last point.
      if (isAt(pointer, -1) || (closed && isEnough && isAt(pointer, 0))) return finish();
      if (legs.length === 0 && originalEvent.detail > 1) return;
      legs = [...legs, (await legTo(pointer)).line];
      drawing.refusal = '';
      next.clear();
    });
  }

  function takeBack(): void {
    legs = legs.slice(0, -1);
    next.clear();
  }

  function onkeydown(event: KeyboardEvent): void {
    if ((event.target as Element).closest('input:not([type=checkbox]), select, button, a, summary')) return;
    if (event.key === 'Enter') inTurn(finish);
    else if (event.key === 'Backspace' || event.key === 'Delete') inTurn(takeBack);
  }

  $effect(() => () => (isGone = true));
  $effect(() => {
    const { map } = view;
    if (!map) return;
    const listeners = [
      map.on('click', onclick),
      map.on('mousemove', ({ originalEvent }) => next.show(pointerOf(map, originalEvent))),
      map.on('mouseout', next.clear),
    ];
    map.getCanvas().style.cursor = 'crosshair';
    map.doubleClickZoom.disable();
    return () => {
      for (const listener of listeners) listener.unsubscribe();
      map.getCanvas().style.cursor = '';
      if (view.isLive(map)) map.doubleClickZoom.enable();
    };
  });

  const shapes = $derived.by(() => {
    const look = { colour: colour('accent'), width: 3.5 };
    const ahead = [...line.slice(-1), ...(next.value?.line ?? [])];
    return [
      ...(line.length > 1 ? [lineFeature(line, { ...look, cased: true })] : []),
      ...(line.length > 0 && ahead.length > 1 ? [lineFeature(ahead, { ...look, dashed: true })] : []),
      ...legs.map((leg) => pointFeature(leg[leg.length - 1], { ...look, width: 5 })),
      ...(next.value?.snappedTo
        ? [pointFeature(next.value.position, { ...look, width: 6, label: next.value.snappedTo })]
        : []),
    ];
  });
</script>

<svelte:window {onkeydown} />

<MapShapes {shapes} />
<Hint>
  {#if legs.length === 0}{@render children()}
  {:else if !isEnough}Click the next point.
  {:else}Click the next point, or {closed ? 'the first' : 'the last'} one again to finish.{/if}
  {#snippet actions()}
    {#if legs.length > 0}<button class="button small" onclick={() => inTurn(takeBack)}>Back</button>{/if}
    {#if isEnough}<button class="button small primary" onclick={() => inTurn(finish)}>Finish</button>{/if}
  {/snippet}
</Hint>
<div class="row wrap">
  <label class="row"><input type="checkbox" bind:checked={drawing.snaps} />Snap to roads and borders</label>
  <label class="row"><input type="checkbox" bind:checked={drawing.followsRoads} />Follow roads</label>
</div>
