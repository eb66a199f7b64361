<!-- @component Suggests borders along roads for the area of some boxes. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { DEMAND_NOUNS } from '../../../../county/demand/words';
  import { areaFeature } from '../../../../geo/features';
  import MapClick from '../../../map/MapClick.svelte';
  import MapOverlay from '../../../map/MapOverlay.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { route } from '../../../state/route.svelte';
  import { session } from '../../../state/session.svelte';
  import { colour } from '../../../state/theme.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import { boxOfKey } from '../../box-key';
  import BoxSelect from '../BoxSelect.svelte';
  import { drawing } from '../drawing.svelte';
  import ProposedBoxes from './ProposedBoxes.svelte';

  /** Each is about a hundred houses' worth. */
  const USUAL_LEAST = { addresses: 100, population: 250, calls: 20, 'road-miles': 1 };

  let picked = $state.raw(drawing.areaBox ? [drawing.areaBox] : []);
  let next = $state('');
  let depth = $state(2);
  let leastSize = $state(USUAL_LEAST[session.plan.weighing]);
  const areaIds = $derived(new Set(session.plan.boxes.flatMap(({ id, kind }) => (kind === 'area' ? id : []))));
  const boxes = $derived(picked.filter((id) => areaIds.has(id)));
  const question = $derived({ boxes, depth, leastSize });
  const outlines = answer('redraw.boxOutlines', () => [boxes]);
  const proposed = answer('redraw.proposedBorders', () => (boxes.length > 0 ? [question] : null));

  function toggle(box: string): void {
    next = '';
    picked = boxes.includes(box) ? boxes.filter((id) => id !== box) : [...boxes, box];
  }

  async function use(): Promise<void> {
    if (await drawing.perform({ tool: 'borders', question })) route.select({ task: '', tool: '' });
  }
</script>

<svelte:window onkeydown={(event) => event.key === 'Escape' && !event.defaultPrevented && (picked = [])} />

{#if boxes.length === 0}
  <p class="lead">Choose some boxes, to redraw them along roads so that each has one order of its nearest stations.</p>
{/if}
<div class="stack">
  <div class="row adding">
    <BoxSelect label="Box to add to the area" value={next} without={boxes} onchange={(box) => (next = box)} />
    <button class="button" disabled={!next} onclick={() => toggle(next)}>Add</button>
  </div>
  {#if boxes.length > 0}
    <ul class="row wrap" aria-label="Boxes to redraw">
      {#each boxes as box (box)}
        <li>
          <button class="button small" aria-label="Leave out box {box}" onclick={() => toggle(box)}>{box}<X /></button>
        </li>
      {/each}
    </ul>
  {/if}
  <div class="fields">
    <label class="field">
      <span>One order for the</span>
      <select bind:value={depth}>
        <option value={1}>first station</option>
        {#each [2, 3, 4, 5, 6] as count (count)}<option value={count}>first {count} stations</option>{/each}
      </select>
    </label>
    <label class="field">
      <span>Least size, in {DEMAND_NOUNS[session.plan.weighing]}</span>
      <input
        type="number"
        min="0"
        step="any"
        value={leastSize}
        onchange={(event) => (leastSize = Number(event.currentTarget.value))}
      />
    </label>
  </div>
</div>
<MapClick onclick={(_, key) => toggle(boxOfKey(key))} />
<MapOverlay at="hint">
  Click boxes to add them to the area, or to leave them out. <kbd>Esc</kbd> starts again.
</MapOverlay>
<MapShapes
  shapes={(outlines.value ?? []).map((area) =>
    areaFeature(area, { colour: colour('ink-soft'), dashed: true, width: 2, opacity: 0 }),
  )}
/>
{#if boxes.length > 0}
  <Answered answer={proposed} waiting="Working out the borders">
    {#snippet children(borders)}
      <ProposedBoxes {borders} before={boxes.length}>
        <button class="button primary" disabled={proposed.loading || drawing.pending > 0} onclick={use}>
          Use these borders
        </button>
        <Notes problem notes={drawing.refusal ? [drawing.refusal] : []} />
      </ProposedBoxes>
    {/snippet}
  </Answered>
{/if}

<style>
  .adding {
    align-items: end;
  }
</style>
