<script lang="ts">
  import Radio from '@lucide/svelte/icons/radio';
  import type { DescribedMove } from '../../../analysis/transfers/effect';
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { amountText, driveText, effectText, moveName, radioText } from '../../../engine/words/transfers';
  import { lights } from '../../state/hover.svelte';
  import Popover from '../../ui/Popover.svelte';
  import type { Choosing } from './choosing.svelte';

  const { move, basis, choosing }: { move: DescribedMove; basis: PresentGap['basis']; choosing: Choosing } = $props();
</script>

<li class="card" aria-label={moveName(move)} {@attach lights(`move:${move.unit}`)}>
  <div class="row top">
    <div class="grow">
      <p><strong class="lead">{moveName(move)}:</strong> {driveText(move)}. {effectText(move, basis)}</p>
      {#each move.cautions as caution (caution)}<p class="caution">{caution}</p>{/each}
    </div>
    <div class="stack screen-only">
      <button class="button" disabled={choosing.effect.loading} onclick={() => choosing.accept([move])}>Accept</button>
      <Popover kind="small quiet">
        {#snippet button()}Others{/snippet}
        {#each move.alternatives as other, i (i)}
          <button class="choice" onclick={() => choosing.change(move.unit, other)}>
            <span class="grow">
              <strong>{i + 1}. {moveName(other)}</strong><br />
              <span class="small soft">{driveText(other)}. The gap is then {amountText(other.gap, basis)}.</span>
            </span>
          </button>
        {:else}
          <p class="soft none">No other unit or station helps, within the limits.</p>
        {/each}
        <button class="choice" onclick={() => choosing.change(move.unit, null)}>Drop this move</button>
      </Popover>
    </div>
  </div>
  <p class="row small soft"><Radio aria-label="Radio" /><q>{radioText(move)}</q></p>
</li>

<style>
  li {
    padding-block: var(--space-2);
  }
  .top {
    align-items: start;
    margin-bottom: var(--space-1);
  }
  .stack {
    gap: 0;
  }
  .lead {
    display: block;
    font-weight: 650;
  }
  .caution {
    color: var(--caution);
    font-weight: 560;
  }
  .none {
    padding: var(--space-2);
  }
</style>
