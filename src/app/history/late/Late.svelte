<script lang="ts">
  import { CAUSE_SERIES } from '../../../analysis/history/shades';
  import { CAUSE_WORDS, clockText, lateWords, percentText } from '../../../analysis/history/words';
  import { formatCount } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Bar from '../Bar.svelte';
  import Filtered from '../Filtered.svelte';
  import Lead from '../Lead.svelte';
  import { chosenQuestion } from '../question';
  import Targets from '../Targets.svelte';
  import LateBoxes from './LateBoxes.svelte';
  import LateMap from './LateMap.svelte';

  const late = answer('history.late', () => (session.plan.rowCounts['unit-runs'] ? [chosenQuestion()] : null));
  const only = $derived(late.value?.causes.find(({ cause }) => cause === route.params.cause)?.cause);
</script>

<Filtered>
  <Answered answer={late} waiting="Finding why each call was late">
    {#snippet children(value)}
      <Lead text={lateWords(value)} covered={value.covered} />
      {#if value.late > 0}
        <div class="stack">
          <table class="table" aria-label="Causes">
            <thead>
              <tr>
                <th>Main cause</th>
                <th class="number">Calls</th>
                <th class="number">Share</th>
                <th class="number">Median<br />late by</th>
              </tr>
            </thead>
            <tbody>
              {#each value.causes as { cause, calls, medianOver } (cause)}
                <tr class:chosen={cause === only}>
                  <th scope="row">
                    <button
                      class="link"
                      aria-pressed={cause === only}
                      onclick={() => route.set({ cause: cause === only ? '' : cause })}
                    >
                      {CAUSE_WORDS[cause].label}
                    </button>
                    <span class="small soft">{CAUSE_WORDS[cause].about}</span>
                    <Bar share={calls / value.causes[0].calls} token="series-{CAUSE_SERIES[cause]}" />
                  </th>
                  <td class="number">{formatCount(calls)}</td>
                  <td class="number">{percentText(calls, value.late)}</td>
                  <td class="number">{clockText(medianOver)}</td>
                </tr>
              {/each}
            </tbody>
          </table>
          <p class="small soft">{only ? 'Choose it again to see every cause.' : 'Choose a cause to map it alone.'}</p>
        </div>
      {/if}
      <Notes notes={value.notes} />
      {#if value.boxes.length > 0}<LateBoxes boxes={value.boxes} {only} />{/if}
      <LateMap late={value} {only} />
    {/snippet}
  </Answered>
  <Targets />
</Filtered>

<style>
  .table th,
  .table td {
    padding-inline: var(--space-2) var(--space-1);
  }
  .table thead th {
    vertical-align: bottom;
  }
  th span {
    display: block;
    font-weight: 400;
  }
  .chosen {
    background: var(--surface-lit);
  }
</style>
