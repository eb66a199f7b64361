<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import type { LonLat } from '../../../../geo/types';
  import MapClick from '../../../map/MapClick.svelte';
  import MapMarker from '../../../map/MapMarker.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { session } from '../../../state/session.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import { drawing } from '../drawing.svelte';
  import Hint from '../Hint.svelte';
  import WithBox from '../WithBox.svelte';

  const chosen = answer('redraw.boxToRedraw', () => (drawing.areaBox ? [drawing.areaBox] : null));
  const USUAL = {
    centre: { rankedBy: 'road miles to its centre', back: 'Back to the centre' },
    addresses: { rankedBy: 'road miles to the average position of its addresses', back: 'Back to the average' },
    demand: { rankedBy: 'mean road miles to all of it, unless you set a point', back: 'Back to mean miles' },
  };
  const usual = $derived(USUAL[session.plan.settings.measureTo] ?? USUAL.centre);
  const moveTo = (position: LonLat | null): void =>
    void drawing.perform({ tool: 'measure', box: drawing.areaBox, position });

  $effect(() => {
    const { measure, area } = chosen.value ?? {};
    if (measure && !view.map?.getBounds().contains(measure)) view.fit([measure, ...(area?.flat(2) ?? [])]);
  });
</script>

<WithBox label="Measure point of box" purpose="whose measure point is to move">
  {#snippet children(box)}
    <AddressPicker label="Address to measure to" onpick={moveTo} />
    <p class="row">
      <span class="grow soft small">
        Its card is ranked by {chosen.value?.hasOwnMeasure ? 'road miles to the point that was set' : usual.rankedBy}.
      </span>
      {#if chosen.value?.hasOwnMeasure}
        <button class="button small" onclick={() => moveTo(null)}>{usual.back}</button>
      {/if}
    </p>
    <MapClick onclick={moveTo} cursor="crosshair" />
    {#if chosen.value?.measure}
      <MapMarker position={chosen.value.measure} ondrop={moveTo}><span class="target"><Crosshair /></span></MapMarker>
    {/if}
    <Hint>Drag the target, or click where box {box} is measured to.</Hint>
  {/snippet}
</WithBox>

<style>
  .target {
    display: grid;
    padding: var(--space-1);
    border-radius: 50%;
    background: var(--accent);
    box-shadow: var(--shadow);
    color: var(--on-accent);
    font-size: var(--text-lead);
  }
</style>
