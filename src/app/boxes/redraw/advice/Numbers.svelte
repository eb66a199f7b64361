<script lang="ts">
  import { pointFeature } from '../../../../geo/features';
  import type { LonLat } from '../../../../geo/types';
  import { counted } from '../../../../plan/words';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { lights } from '../../../state/hover.svelte';
  import { route } from '../../../state/route.svelte';
  import { colour } from '../../../state/theme.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import Section from '../../../ui/Section.svelte';
  import { drawing } from '../drawing.svelte';
  import AdviceList from './AdviceList.svelte';
  import { showBoxes } from './show-boxes';

  const found = answer('redraw.boxNumbering', () => []);
  let marked = $state.raw<LonLat[]>([]);
</script>

<Answered answer={found} waiting="Checking the numbers">
  {#snippet children({ preset, hasScheme, faults, repeats })}
    {#if !hasScheme}
      <p class="lead">The {preset} policy has no numbering scheme, so any free number will do.</p>
      <p class="soft">
        A new box follows its neighbour’s pattern. To number by company and class, choose that scheme in the policy.
      </p>
    {:else if faults.length === 0}
      <p class="lead">Every box number fits the {preset} scheme.</p>
    {:else}
      <p class="lead">{counted(faults.length, 'box number breaks', 'box numbers break')} the {preset} scheme.</p>
    {/if}
    <Notes problem notes={drawing.refusal ? [drawing.refusal] : []} />
    <Notes notes={drawing.notes} />
    <AdviceList items={faults} label="Numbers that break the scheme">
      {#snippet children({ box, reason, suggestion })}
        <button class="choice" onclick={() => showBoxes([box])} {@attach lights(`box:${box}`)}>
          <span class="grow"><strong>{box}</strong><br /><span class="soft small">{reason}</span></span>
        </button>
        {#if suggestion}
          <button
            class="button small"
            disabled={found.loading || drawing.pending > 0}
            onclick={() => drawing.perform({ tool: 'renumber', box, number: suggestion })}
          >
            Make it {suggestion}
          </button>
        {:else}
          <a class="button small" href={route.hrefWith({ task: '', tool: '', box })}>Renumber…</a>
        {/if}
      {/snippet}
    </AdviceList>
    <Section title="Street names and addresses">
      <p>
        {#if repeats.length === 0}None is used twice in one municipality.
        {:else}{counted(repeats.length, 'is', 'are')} used twice in one municipality, and could send units to the wrong place.{/if}
      </p>
      <AdviceList items={repeats} label="Repeated names and addresses">
        {#snippet children({ message, places })}
          <button class="choice" onclick={() => view.fit((marked = places), 15)}>{message}</button>
        {/snippet}
      </AdviceList>
    </Section>
  {/snippet}
</Answered>
<MapShapes shapes={marked.map((place) => pointFeature(place, { colour: colour('danger'), width: 7 }))} />
