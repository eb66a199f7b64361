<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import type { LonLat } from '../../../../geo/types';
  import MapClick from '../../../map/MapClick.svelte';
  import MapMarker from '../../../map/MapMarker.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import { drawing } from '../drawing.svelte';
  import Hint from '../Hint.svelte';
  import WithBox from '../WithBox.svelte';

  const chosen = answer('boxToRedraw', () => (drawing.areaBox ? [drawing.areaBox] : null));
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
        Its card is ranked by road miles to {chosen.value?.hasOwnMeasure ? 'the point that was set' : 'its centre'}.
      </span>
      {#if chosen.value?.hasOwnMeasure}
        <button class="button small" onclick={() => moveTo(null)}>Back to the centre</button>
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
