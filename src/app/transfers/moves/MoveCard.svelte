<script lang="ts">
  import Radio from '@lucide/svelte/icons/radio';
  import type { DescribedMove } from '../../../analysis/transfers/effect';
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { amountText, driveText, effectText, moveName, radioText } from '../../../analysis/transfers/words';
  import { lights } from '../../state/hover.svelte';
  import Popover from '../../ui/Popover.svelte';
  import type { Choosing } from './choosing.svelte';

  const { move, basis, choosing }: { move: DescribedMove; basis: PresentGap['basis']; choosing: Choosing } = $props();
</script>

<li aria-label={moveName(move)} {@attach lights(`move:${move.unit}`)}>
  <div class="row top">
    <strong class="lead grow">{moveName(move)}</strong>
    <div class="row screen-only actions">
      <span class="short-window">
        <Popover kind="small icon" label="Wording for the radio">
          {#snippet button()}<Radio />{/snippet}
          <p class="none"><q>{radioText(move)}</q></p>
        </Popover>
      </span>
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
      <button class="button small" disabled={choosing.effect.loading} onclick={() => choosing.accept([move])}>
        Accept
      </button>
    </div>
  </div>
  <p class="effect">{driveText(move)}. {effectText(move, basis)}</p>
  {#each move.cautions as caution (caution)}<p class="caution">{caution}</p>{/each}
  <p class="row small soft radio"><Radio aria-label="Radio" /><q>{radioText(move)}</q></p>
</li>

<style>
  li {
    display: grid;
    gap: 0.15rem;
    padding: var(--space-2) var(--space-1);
    border-top: 1px solid var(--line);
    line-height: 1.35;
  }
  .actions {
    gap: 0;
  }
  .actions > :global(.button) {
    padding-inline: 0.4rem;
  }
  .lead {
    font-size: 1rem;
    font-weight: 650;
  }
  .caution {
    color: var(--caution);
    font-weight: 560;
  }
  .none {
    padding: var(--space-2);
  }
  .short-window {
    display: none;
  }
  /* On a laptop three moves must show at once. An accepted move still shows its wording. */
  @media screen and (max-height: 899px) {
    li {
      gap: 0;
      padding-block: var(--space-1);
    }
    .effect,
    .caution {
      font-size: var(--text-small);
    }
    .radio {
      display: none;
    }
    .short-window {
      display: flex;
    }
  }
</style>
