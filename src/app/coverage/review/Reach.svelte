<script lang="ts">
  import { demandWords, linesFeature, withArticle } from '../../../engine/vocabulary';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { showWholePlan } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { colour } from '../../state/theme.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';

  const fn = $derived(route.params.function ?? session.plan.functions[0] ?? 'Engine');
  const miles = $derived(Number(route.params.miles) || 5);
  const reach = answer('cover', () => [{ function: fn, rule: { miles }, busy: [] }, 'never']);
  showWholePlan();
</script>

<Answered answer={reach} waiting="Measuring cover">
  {#snippet children({ demand, basis, notes, roads })}
    <p class="lead">Over {miles} miles from {withArticle(fn)}: {demandWords(demand.never, basis)}.</p>
    <Notes {notes} />
    <MapShapes shapes={[linesFeature(roads, { colour: colour('danger'), scaled: true, width: 3 })]} />
    <MapLegend items={[{ label: `Over ${miles} miles`, colour: colour('danger') }]} />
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
    min="0.5"
    step="0.5"
    value={miles}
    onchange={(event) => route.set({ miles: event.currentTarget.value })}
  />
</label>
