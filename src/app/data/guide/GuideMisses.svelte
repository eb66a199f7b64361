<!-- @component The guide's rows that have no centerline, or the road sides that have no guide row. -->
<script lang="ts">
  import { writtenNumber } from '../../../plan/house-numbers';
  import { answer } from '../../state/answer.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Highlight from '../Highlight.svelte';

  const { from, onedit }: { from: 'guide' | 'roads'; onedit: (street: string) => void } = $props();
  const misses = answer('guide.misses', () => [from]);
  let chosen = $state<number | null>(null);
  const road = $derived(chosen === null ? null : (misses.value?.[chosen]?.road ?? null));
  const geometry = answer('plan.rowGeometry', () => (road === null ? null : ['roads' as const, road]));
</script>

{#if misses.value?.length === 0}<p class="soft">There are none.</p>{/if}
<VirtualList items={misses.value ?? []} label="Ranges that do not match" rowHeight={3.1}>
  {#snippet children({ prefix, low, high, street, community, reason }, i)}
    <button
      class="choice grow"
      aria-current={i === chosen}
      onclick={() => (from === 'guide' ? onedit(street) : (chosen = i))}
    >
      <span class="grow clip">
        <strong>{writtenNumber(prefix, low)} to {writtenNumber(prefix, high)} {street}</strong>
        {community}<br /><span class="soft small">{reason}</span>
      </span>
    </button>
    <button class="button small quiet" onclick={() => onedit(street)}>Find in the guide</button>
  {/snippet}
</VirtualList>
<Highlight geometry={geometry.value} />

<style>
  .button {
    align-self: center;
  }
</style>
