<script lang="ts">
  import type { MutualAid } from '../../../../analysis/mutual-aid/types';
  import { neverCalledWords, oneSidedWords } from '../../../../analysis/mutual-aid/words';
  import { hrefTo } from '../../../state/route.svelte';
  import Section from '../../../ui/Section.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { flowKey } from './flow-key';

  const { aid, bothWays }: { aid: MutualAid; bothWays: boolean } = $props();
</script>

<Section title="Close, but never called">
  {#if aid.neverCalled.length === 0}<p class="soft">No agency is passed over for one that is farther away.</p>{/if}
  <VirtualList items={aid.neverCalled} label="Never called" keyOf={({ box }) => `box:${box}`}>
    {#snippet children(one)}<p class="finding">
        {neverCalledWords(aid, one)} <a href={hrefTo('boxes', { box: one.box })}>See its card</a>
      </p>{/snippet}
  </VirtualList>
</Section>
<Section title="One-sided">
  {#if !bothWays}<p class="soft">Choose an agency or the whole county to compare the aid that goes each way.</p>
  {:else if aid.oneSided.length === 0}<p class="soft">No agency gives another much more than it gets back.</p>{/if}
  <VirtualList items={aid.oneSided} label="One-sided arrangements" keyOf={flowKey}>
    {#snippet children(one)}<p class="finding">{oneSidedWords(aid, one)}</p>{/snippet}
  </VirtualList>
</Section>

<style>
  .finding {
    padding: var(--space-2) var(--space-1);
    border-bottom: 1px solid var(--line);
  }
</style>
