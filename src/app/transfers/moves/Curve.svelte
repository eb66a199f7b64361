<!-- @component The gap that is left after 0, 1, 2 ... moves, beside what the agency's own list leaves. -->
<script lang="ts">
  import type { PresentGap } from '../../../analysis/transfers/present';
  import type { Recommendation } from '../../../analysis/transfers/recommend';
  import { amountText, demandNoun } from '../../../analysis/transfers/words';
  import { counted } from '../../../plan/words';
  import type { Choosing } from './choosing.svelte';

  const { best, gap, choosing }: { best: Recommendation; gap: PresentGap; choosing: Choosing } = $props();
  const options = $derived([
    ...(best.list ? [{ pick: 'list' as const, name: 'Own list', left: best.list.gap }] : []),
    // A place where one more move gains nothing repeats the place before it.
    ...best.curve.flatMap(({ moves, gap: left }, pick) =>
      moves.length === pick ? { pick, name: counted(pick, 'move'), left } : [],
    ),
  ]);
  const tallest = $derived(Math.max(...options.map(({ left }) => left)) || 1);
  const name = $props.id();
</script>

<div
  class="curve"
  role="radiogroup"
  aria-label="Number of moves"
  title="The gap left, in {demandNoun(gap.basis)}{gap.functions.length > 1 ? ', added over the functions' : ''}"
>
  {#each options as option (option.pick)}
    <label class="small">
      <input
        class="unseen"
        type="radio"
        {name}
        checked={choosing.pick === option.pick}
        onchange={() => choosing.choose(option.pick)}
      />
      <span class="clip">{option.name}</span>
      <span><strong>{amountText(option.left, gap.basis)}</strong> <span class="soft">lost</span></span>
      <span class="track"><span style:width="{(100 * option.left) / tallest}%"></span></span>
    </label>
  {/each}
</div>

<style>
  .curve {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(3.6rem, 1fr));
  }
  label {
    position: relative;
    display: grid;
    border: 2px solid transparent;
    border-radius: var(--radius);
    line-height: 1.2;
    text-align: center;
    cursor: pointer;
  }
  label:hover {
    background: var(--surface-lit);
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  .track {
    display: flex;
    height: 0.25rem;
    margin: 0.1rem 12% 0.15rem;
    background: var(--line);
  }
  .track span {
    background: var(--danger);
    print-color-adjust: exact;
  }
</style>
