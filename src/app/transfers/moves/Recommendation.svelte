<script lang="ts">
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { amountText, exposureWords, notWorthWords } from '../../../analysis/transfers/words';
  import { demandWords } from '../../../county/demand/words';
  import { counted, listed } from '../../../plan/words';
  import { agencyName } from '../../state/names';
  import Answered from '../../ui/Answered.svelte';
  import MinutesNote from '../../ui/MinutesNote.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import type { Choosing } from './choosing.svelte';
  import Curve from './Curve.svelte';
  import HowLong from './HowLong.svelte';
  import KeptHome from './KeptHome.svelte';
  import MoveCard from './MoveCard.svelte';
  import TryMove from './TryMove.svelte';

  const { gap, choosing }: { gap: PresentGap; choosing: Choosing } = $props();
  const { best, effect, pick } = $derived(choosing);
  const moves = $derived(effect.value?.moves ?? []);
  const isOwn = $derived(Array.isArray(pick));
  const isExact = $derived(best.value?.curve.every(({ exact }) => exact));
  const title = $derived(
    isOwn
      ? 'Your moves'
      : pick === 'list'
        ? 'The agency’s own list'
        : isExact === false
          ? 'Best moves found'
          : 'Best moves',
  );
</script>

{#if gap.total > 0 || isOwn || best.value?.list}
  <Section {title}>
    {#snippet actions()}
      {#if moves.length > 1}
        <button
          class="button small primary screen-only"
          disabled={effect.loading}
          onclick={() => choosing.accept(moves)}
        >
          Accept all {moves.length}
        </button>
      {/if}
    {/snippet}
    <HowLong length={choosing.length} />
    {#if best.error}
      <Notes problem notes={[best.error]} />
    {:else if best.loading || !best.value}
      <Spinner text="Finding the best moves" />
    {:else}
      {@const { curve, chosen, list, keptForNextAlarm, timing } = best.value}
      {@const helps = curve.some(({ moves }) => moves.length > 0)}
      {#if helps || list}<Curve best={best.value} {gap} {choosing} />{/if}
      <Answered answer={effect} waiting="Working out the effect">
        {#snippet children({ total, exposure })}
          {#if moves.length > 0}
            <ol aria-label="Moves">
              {#each moves as move (move.unit)}<MoveCard {move} basis={gap.basis} {choosing} />{/each}
            </ol>
            <MinutesNote />
          {/if}
          {#if isOwn || pick === 'list'}
            <p>
              <strong>
                {isOwn ? 'These moves leave' : `The list of ${listed(list?.agencies.map(agencyName) ?? [])} leaves`}
                {demandWords(total, gap.basis)}.
              </strong>
              The best plan leaves {amountText(curve[chosen].gap, gap.basis)}, with {counted(
                curve[chosen].moves.length,
                'move',
              )}.
              <button class="link" onclick={() => choosing.choose(chosen)}>Show the best</button>
            </p>
          {:else if chosen === 0 && pick === 0}
            <p class="lead">{timing ? notWorthWords(timing) : 'No move within the limits helps.'}</p>
          {/if}
          {#if timing}
            <p class="small soft">
              {exposureWords(timing, gap.basis, curve[0].exposure ?? 0, moves.length > 0 ? exposure : null)}
            </p>
          {/if}
        {/snippet}
      </Answered>
      {#if !isExact}
        <Notes notes={['The time ran out. These are the best moves found, and are not proved the best.']} />
      {/if}
      <p class="small soft footnote">
        {#if helps && gap.functions.length > 1}The bars add up the functions.{/if}
        {#if isExact && helps && pick === chosen}Proved the best within the limits.{/if}
        <KeptHome units={keptForNextAlarm} />
        {#if !isExact}
          <button class="link" onclick={() => choosing.searchFurther()}> Search longer </button>
        {/if}
      </p>
    {/if}
    <TryMove {choosing} />
  </Section>
{/if}

<style>
  .footnote :global(.link + .link) {
    margin-left: var(--space-2);
  }
</style>
