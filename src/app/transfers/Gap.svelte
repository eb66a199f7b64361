<script lang="ts">
  import { demandWords, linesFeature, withArticle } from '../../engine/vocabulary';
  import MapLegend from '../map/MapLegend.svelte';
  import MapShapes from '../map/MapShapes.svelte';
  import { showWholePlan } from '../map/view.svelte';
  import { answer } from '../state/answer.svelte';
  import { lights } from '../state/hover.svelte';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import { colour } from '../state/theme.svelte';
  import Answered from '../ui/Answered.svelte';
  import Notes from '../ui/Notes.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';

  const fn = $derived(route.params.function ?? session.plan.functions[0] ?? 'Engine');
  const miles = $derived(Number(route.params.miles));
  const busy = $derived(route.params.busy?.split('\n') ?? []);
  const gap = answer('cover', () => [{ function: fn, rule: miles > 0 ? { miles } : { nearest: 2 }, busy }, 'gap']);
  showWholePlan();

  function toggle(unit: string): void {
    route.set({ busy: (busy.includes(unit) ? busy.filter((other) => other !== unit) : [...busy, unit]).join('\n') });
  }
</script>

<Answered answer={gap} waiting="Measuring cover">
  {#snippet children({ demand, basis, notes, roads })}
    <p class="lead">
      {#if busy.length === 0}Mark units busy to see the roads that lose cover.
      {:else}{demandWords(demand.gap, basis)} lost cover from {withArticle(fn)}.{/if}
    </p>
    <Notes {notes} />
    <MapShapes shapes={[linesFeature(roads, { colour: colour('danger'), scaled: true, width: 3 })]} />
    <MapLegend items={[{ label: 'Lost cover', colour: colour('danger') }]} />
  {/snippet}
</Answered>
<Segmented
  label="Function"
  options={session.plan.functions}
  value={fn}
  onchange={(value) => route.set({ function: value })}
/>
<label class="field">
  <span>Limit in road miles</span>
  <input
    type="number"
    min="0"
    step="0.5"
    placeholder="The nearest 2 stations"
    value={route.params.miles}
    onchange={(event) => route.set({ miles: event.currentTarget.value })}
  />
</label>
<Section title="Busy units">
  <div class="row wrap">
    {#each session.plan.units.filter((unit) => unit.function.includes(fn)) as { unit, station } (unit)}
      <button
        class="button"
        aria-pressed={busy.includes(unit)}
        onclick={() => toggle(unit)}
        {@attach lights(`station:${station}`)}
      >
        {unit}
      </button>
    {/each}
  </div>
</Section>
