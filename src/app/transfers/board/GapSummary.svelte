<!-- @component The gap in a sentence, and a tile for each function. A tile shows that function alone on the map. -->
<script lang="ts">
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { amountText, demandNoun, gapText, ruleText } from '../../../analysis/transfers/words';
  import type { Answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import { isEmpty } from '../state/board';
  import { store } from '../state/store.svelte';

  const { gap }: { gap: Answer<PresentGap> } = $props();
</script>

<Answered answer={gap} waiting="Measuring cover">
  {#snippet children({ functions, basis, total, warnings })}
    {@const worst = functions.toSorted((a, b) => b.demand - a.demand)[0]}
    {@const shown = functions.find((one) => one.function === route.params.function) ?? worst}
    <Notes problem notes={warnings} />
    <div class="stack summary">
      <p class="lead" role="status">
        {#if isEmpty(store.board)}Every unit is at home.
        {:else if total === 0 && functions.some(({ hasCover }) => hasCover)}No {demandNoun(basis)} have lost cover.
        {:else}{gapText(shown, basis)}{/if}
      </p>
      {#if total === 0 && functions.some(({ roadMiles }) => roadMiles > 0)}
        <p class="small">Some roads have lost cover, but have no {demandNoun(basis)} on them.</p>
      {/if}
      {#if functions.length === 1}
        <p class="small soft">{worst.function} cover is a free unit {ruleText(worst.rule)}.</p>
      {:else}
        <div class="tiles" role="group" aria-label="Lost cover by function">
          {#each functions as { function: fn, demand, rule, hasCover } (fn)}
            {@const pressed = route.params.function === fn}
            <button
              class="card"
              aria-pressed={pressed}
              title="{gapText({ function: fn, demand, hasCover }, basis, rule)} Click to show only these on the map."
              onclick={() => route.set({ function: pressed ? '' : fn })}
            >
              <span class="small clip">{fn}</span>
              <strong class:danger={demand > 0}>{hasCover ? amountText(demand, basis) : 'No cover'}</strong>
              <span class="small soft clip">
                {'miles' in rule ? `over ${rule.miles} mi` : `nearest ${rule.nearest}`}
              </span>
            </button>
          {/each}
        </div>
      {/if}
    </div>
  {/snippet}
</Answered>

<style>
  .summary {
    gap: var(--space-1);
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(4.6rem, 1fr));
    gap: var(--space-1);
  }
  button {
    display: grid;
    padding: 0.15rem;
    line-height: 1.2;
    text-align: center;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  strong {
    font-size: var(--text-lead);
    font-variant-numeric: tabular-nums;
  }
</style>
