<script lang="ts">
  import type { AskedRange, RoadSide } from '../../../../analysis/redraw/gesture';
  import { areaFeature, pointFeature } from '../../../../geo/features';
  import type { LonLat } from '../../../../geo/types';
  import MapClick from '../../../map/MapClick.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { ask } from '../../../state/engine';
  import { colour } from '../../../state/theme.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import { drawing, markStarted } from '../drawing.svelte';
  import Hint from '../Hint.svelte';
  import WithBox from '../WithBox.svelte';

  const BLANK: AskedRange = { street: '', community: '', low: null, high: null, parity: 'B' };
  let form = $state({ ...BLANK });
  /** The side that was clicked, until the range is typed over. */
  let side = $state.raw<RoadSide | null>(null);
  /** Half a name is no mistake yet. */
  let isNaming = $state(false);
  const part = $derived(side ?? (form.street.trim() ? { ...form } : null));
  const streetArea = answer('redraw.streetArea', () => part && [part]);
  markStarted(() => part !== null);

  async function pick(position: LonLat): Promise<void> {
    const found = await ask('redraw.streetSideAt', position);
    drawing.refusal = found ? '' : 'No street is near there. Click just beside one.';
    [side, form] = [found && { road: found.road, side: found.side }, { ...BLANK, ...found?.range }];
  }

  async function move(event?: SubmitEvent): Promise<void> {
    event?.preventDefault();
    if (part && (await drawing.perform({ tool: 'street', part, box: drawing.areaBox })))
      [side, form] = [null, { ...BLANK }];
  }

  $effect(() => {
    if (streetArea.value?.area.length && !side) view.reveal(streetArea.value.area.flat(2));
  });

  const shapes = $derived.by(() => {
    const { area = [], points = [] } = streetArea.value ?? {};
    const look = { colour: colour('accent'), opacity: 0.3 };
    return [areaFeature(area, look), ...points.map((point) => pointFeature(point, { colour: look.colour, width: 3 }))];
  });
</script>

<WithBox label="Move to box" purpose="that the street goes to">
  {#snippet children(box)}
    <form oninput={() => (side = null)} onsubmit={move}>
      <label class="field half">
        <span>Street</span><input
          bind:value={form.street}
          onfocus={() => (isNaming = true)}
          onblur={() => (isNaming = false)}
        />
      </label>
      <label class="field half"><span>Community</span><input bind:value={form.community} placeholder="Any" /></label>
      <label class="field">
        <span>From number</span><input placeholder="First" bind:value={form.low} />
      </label>
      <label class="field">
        <span>To number</span><input placeholder="Last" bind:value={form.high} />
      </label>
      <label class="field">
        <span>Side</span>
        <select bind:value={form.parity}>
          <option value="O">Odd</option><option value="E">Even</option><option value="B">Both</option>
        </select>
      </label>
      <button class="button primary" disabled={!part}>Move to box {box}</button>
    </form>
    <Notes notes={streetArea.error && !isNaming && streetArea.error !== drawing.refusal ? [streetArea.error] : []} />
    <MapClick onclick={pick} cursor="crosshair" />
    <MapShapes {shapes} />
    <Hint>
      {#if streetArea.value}Move {streetArea.value.name} to box {box}?
      {:else}Click beside a street to pick that side, or type its name.{/if}
      {#snippet actions()}
        {#if streetArea.value}<button class="button small primary" onclick={() => move()}>Move</button>{/if}
      {/snippet}
    </Hint>
  {/snippet}
</WithBox>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: var(--space-2);
  }
  label {
    grid-column: span 2;
  }
  .half {
    grid-column: span 3;
  }
  form button {
    grid-column: 1 / -1;
  }
</style>
