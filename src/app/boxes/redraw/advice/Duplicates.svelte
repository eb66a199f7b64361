<script lang="ts">
  import { areaFeature } from '../../../../geo/features';
  import { counted, listed } from '../../../../plan/words';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { lights } from '../../../state/hover.svelte';
  import { agencyName } from '../../../state/names';
  import { seriesColour } from '../../../state/theme.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import { drawing } from '../drawing.svelte';
  import AdviceList from './AdviceList.svelte';
  import { showBoxes } from './show-boxes';

  const found = answer('redraw.boxDuplicates', () => []);
  const keyOf = (boxes: string[]): string => `duplicates:${boxes[0]}`;
</script>

<Answered answer={found} waiting="Comparing every box’s responses and orders">
  {#snippet children({ groups, areRefused, preset })}
    {#if groups.length === 0}
      <p class="lead">No two boxes have the same responses and the same order.</p>
      <p class="soft">Boxes that differ only in their numbers would be listed here, to be merged.</p>
    {:else}
      <p class="lead">
        {counted(groups.length, 'set')} of boxes {groups.length > 1 ? 'have' : 'has'} the same responses and the same order
        under different numbers.
      </p>
      <Notes notes={areRefused ? [`The ${preset} policy refuses duplicate boxes in a submission.`] : []} />
    {/if}
    <Notes problem notes={drawing.refusal ? [drawing.refusal] : []} />
    <Notes notes={drawing.notes} />
    <AdviceList items={groups} label="Duplicate boxes">
      {#snippet children(group)}
        {@const { boxes, agency, units } = group}
        <button class="choice" onclick={() => showBoxes(boxes)} {@attach lights(keyOf(boxes))}>
          <span class="swatch" style:color={seriesColour(groups.indexOf(group))}></span>
          <span class="grow">
            <strong>{listed(boxes, 6)}</strong>
            <span class="soft small line clip">{agencyName(agency)}</span>
            <span class="soft small line clip">{units.join(', ')}…</span>
          </span>
        </button>
        <button
          class="button small"
          disabled={found.loading || drawing.pending > 0}
          onclick={() => drawing.perform({ tool: 'merge', boxes, into: boxes[0] })}
        >
          Merge into {boxes[0]}
        </button>
      {/snippet}
    </AdviceList>
    <MapShapes
      shapes={groups.flatMap(({ boxes, areas }, i) =>
        areas.map((area) =>
          areaFeature(area, { colour: seriesColour(i), key: keyOf(boxes), opacity: 0.25, width: 1.5 }),
        ),
      )}
    />
  {/snippet}
</Answered>

<style>
  .line {
    display: block;
  }
</style>
