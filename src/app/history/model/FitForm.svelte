<!-- @component Fits the model in one click, and says beforehand what the fit would rest on. -->
<script lang="ts">
  import { leftOutWords, priorityWords, problemWords } from '../../../analysis/calibration/words';
  import { sameValue } from '../../../plan/same';
  import { fitInUse } from '../../../plan/travel/times';
  import { modelName } from '../../../plan/travel/words';
  import { counted } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { hrefTo } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';

  const { settings, rowCounts } = $derived(session.plan);
  let [from, to] = $state(['', '']);
  const question = $derived({ from: from || undefined, to: to || undefined });
  const calibration = answer('travel.calibration', () => (rowCounts['unit-runs'] > 0 ? [question] : null));
</script>

<Section title="Fit to your runs">
  {#if rowCounts['unit-runs'] === 0}
    <p>
      The plan has no recorded runs. <a href={hrefTo('data')}>Load a CAD export</a> with each unit’s times, and fit to it
      here.
    </p>
  {:else}
    <Answered answer={calibration} waiting="Measuring the runs">
      {#snippet children(found)}
        <div class="stack">
          {#if !found.fit}
            <Notes notes={[problemWords(found, modelName(settings))]} />
          {:else if sameValue(found.fit, fitInUse(settings))}
            <p>The fit is up to date with these {counted(found.usable, 'run')}.</p>
          {:else}
            <div>
              <button
                class="button primary"
                disabled={calibration.loading}
                onclick={() => session.perform('travel.fit', question)}
              >
                Fit to {counted(found.usable, 'run')}
              </button>
            </div>
          {/if}
          <p class="soft small">{priorityWords(settings.emergencyPriorities)} {leftOutWords(found)}</p>
        </div>
      {/snippet}
    </Answered>
    <div class="fields">
      <label class="field"><span>Calls from</span><input type="date" bind:value={from} /></label>
      <label class="field"><span>Calls to</span><input type="date" bind:value={to} /></label>
    </div>
  {/if}
</Section>
