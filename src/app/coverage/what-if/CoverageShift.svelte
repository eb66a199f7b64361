<!-- @component What the open proposal does to the standard that Review has in hand. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Verdict } from '../../../analysis/coverage/types';
  import { caveatWords, modelWords, shareWords } from '../../../analysis/coverage/words';
  import { amountText, DEMAND_NOUNS } from '../../../county/demand/words';
  import { sentenceCase } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Section from '../../ui/Section.svelte';
  import { chosenQuestion } from '../review/question';

  const ROWS = [
    { key: 'closest', label: 'Closest units' },
    { key: 'cards', label: 'What the cards send' },
  ] as const;
  const question = $derived({ ...chosenQuestion(), cards: false, closeStations: [] });
  // The engine answers in turn, and the consequences below are quicker, so they are asked for first.
  let isNext = $state(false);
  onMount(() => void setTimeout(() => (isNext = true)));
  const shift = answer('whatIf.coverageShift', () => (isNext ? [question] : null));

  function changeText(before: Verdict, after: Verdict): string {
    const gain = after.covered - before.covered;
    const text = amountText(Math.abs(gain), after.basis);
    return Number(text) === 0 ? 'none' : `${gain > 0 ? '+' : '−'}${text}`;
  }
</script>

<Section title="Coverage">
  {#snippet actions()}<a class="small" href={route.hrefWith({ view: 'review', pocket: '' })}>Review it</a>{/snippet}
  <div class="room">
    <Answered answer={shift} waiting="Measuring coverage before and after">
      {#snippet children({ before, after })}
        {@const { basis, within, area } = after.closest}
        {@const gain = (key: 'closest' | 'cards'): number => after[key].covered - before[key].covered}
        <div class="stack">
          <p class="small soft">{sentenceCase(DEMAND_NOUNS[basis])} in {area} {within}, by {question.period}.</p>
          <table class="table tight" aria-label="Coverage before and after">
            <thead>
              <tr>
                <th>Share covered</th><th class="number">Before</th><th class="number">After</th>
                <th class="number">Change</th>
              </tr>
            </thead>
            <tbody>
              {#each ROWS as { key, label } (key)}
                <tr>
                  <th scope="row">{label}</th>
                  <td class="number">{shareWords(before[key].share)}</td>
                  <td class="number">{shareWords(after[key].share)}</td>
                  <td class="number">{changeText(before[key], after[key])}</td>
                </tr>
              {/each}
            </tbody>
          </table>
          {#if !before.closest.judged}
            <p class="small soft">No roster says which stations have such a unit now, so “Before” counts none.</p>
          {/if}
          {#if modelWords(after.closest)}<p class="small soft">{modelWords(after.closest)}</p>{/if}
          {#if caveatWords(after.closest)}<p class="small soft">{caveatWords(after.closest)}</p>{/if}
          {#if gain('closest') > 0 && gain('cards') < gain('closest') - 0.5}
            <p class="small soft">
              The cards gain less: a unit that a chief lists is still sent first, and each box is measured to one spot.
            </p>
          {/if}
        </div>
      {/snippet}
    </Answered>
  </div>
</Section>

<style>
  .room {
    min-height: 8.5rem;
  }
</style>
