<script lang="ts" module>
  /** The search that was last asked for. The engine keeps its answer, so coming back to this view shows it at once. */
  let asked = $state('');
</script>

<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { groupsOf, improvementWords, splitWords } from '../../../analysis/improvements/words';
  import { INTERVAL_NOTE } from '../../../analysis/replay/words';
  import { counted, sentenceCase } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import Calls from '../replay/Calls.svelte';
  import { replayQuestion } from '../replay/question';
  import Trust from '../../past-calls/Trust.svelte';
  import Limits, { chosenLimits } from './Limits.svelte';
  import SuggestionCard from './SuggestionCard.svelte';
  import SuggestionMap from './SuggestionMap.svelte';

  const list = answer('proposals.list', () => []);
  const question = $derived.by(() => {
    const calls = replayQuestion();
    return calls && { ...calls, limits: chosenLimits() };
  });
  // A search takes long, so neither an edit nor another choice starts one unasked.
  const wanted = $derived(JSON.stringify([session.revision, question]));
  const found = answer('replay.improvements', () => (question && asked === wanted ? [question] : null));
</script>

<Calls />
{#if question}
  <Limits />
  {#if asked === wanted}
    <Answered answer={found} waiting="Looking for improvements">
      {#snippet children(value)}
        <Trust match={value.match} />
        <div class="stack">
          <p class="lead">{improvementWords(value)}</p>
          <p class="small soft">{splitWords(value)} {INTERVAL_NOTE}</p>
        </div>
        {#each groupsOf(value) as { label, ranked } (label)}
          <Section title={label}>
            {#each ranked as [rank, suggestion] (rank)}
              <SuggestionCard
                {suggestion}
                {rank}
                targetSeconds={value.targetSeconds}
                adds={Boolean(list.value?.open)}
              />
            {/each}
          </Section>
        {/each}
        {#if value.withheld.length > 0}
          <details>
            <summary>{counted(value.withheld.length, 'change')} left out for your limits</summary>
            <ul class="stack small">
              {#each value.withheld as { label, why }, i (i)}<li>
                  {sentenceCase(label)}. <span class="soft">{why}.</span>
                </li>{/each}
            </ul>
          </details>
        {/if}
        <p class="small soft">{value.method}</p>
        <Notes notes={value.notes} />
        <SuggestionMap suggestions={value.suggestions} />
      {/snippet}
    </Answered>
  {:else}
    <div class="stack">
      <p class="lead">Which changes would have helped most?</p>
      <p class="soft">
        Boxcard looks for better first dues, neighbours to add by day, and places for units, crews and stations. It
        replays the calls with each, which can take half a minute.
        {#if list.value?.open}They are changes on top of the open proposal, “{list.value.open}”.{/if}
      </p>
      <div><button class="button primary" onclick={() => (asked = wanted)}><Search />Find improvements</button></div>
    </div>
  {/if}
{/if}
