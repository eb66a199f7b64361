<script lang="ts">
  import { targetWords } from '../../../analysis/coverage/words';
  import { FEW, INTERVALS, SUBJECTS } from '../../../analysis/history/types';
  import { leftOutWords, outcomeOf, timesWords } from '../../../analysis/history/words';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Filtered from '../Filtered.svelte';
  import Lead from '../Lead.svelte';
  import { chosenOption, chosenQuestion } from '../question';
  import Targets from '../Targets.svelte';
  import Cuts from './Cuts.svelte';
  import IntervalTable from './IntervalTable.svelte';
  import TimesMap from './TimesMap.svelte';

  const WHOSE = [
    { value: 'first', label: 'First unit' },
    { value: 'alarm', label: 'Full alarm' },
    { value: 'every', label: 'Every unit' },
  ];
  const question = $derived(chosenQuestion());
  const subject = $derived(chosenOption('of', SUBJECTS));
  const interval = $derived(chosenOption('interval', INTERVALS, 'travel'));
  const times = answer('history.times', () => (session.plan.rowCounts['unit-runs'] ? [question, subject] : null));
</script>

<Filtered>
  <Answered answer={times} waiting="Adding up the times">
    {#snippet children(value)}
      {@const figures = value.intervals[interval]}
      {@const outcome = outcomeOf(figures, value.wanted)}
      {@const leftOut = leftOutWords(figures, value.subject)}
      <Lead text={timesWords(value, interval)} covered={value.covered}>
        {#if figures.count > 0}
          <span
            class="badge"
            class:good={outcome === 'met'}
            class:danger={outcome === 'missed'}
            class:caution={outcome === 'few'}
          >
            {#if outcome === 'few'}Under {FEW}: too few to judge
            {:else}{outcome === 'met' ? 'Meets' : 'Short of'} {targetWords(value.wanted)} target{/if}
          </span>
        {/if}
        {#if leftOut}Left out: {leftOut}.{/if}
      </Lead>
      <div class="stack">
        <Segmented label="Whose times" options={WHOSE} value={subject} onchange={(of) => route.set({ of })} />
        {#if value.count > 0}<IntervalTable times={value} chosen={interval} />{/if}
      </div>
      <Notes notes={value.notes} />
      {#if figures.count > 0}
        <Cuts {question} {subject} {interval} times={value} />
        <TimesMap {question} {subject} {interval} times={value} />
      {/if}
    {/snippet}
  </Answered>
  <Targets />
</Filtered>
