<script lang="ts">
  import type { MutualAid } from '../../../../analysis/mutual-aid/types';
  import { neverCalledWords, oneSidedWords } from '../../../../engine/words/coverage';
  import { lights } from '../../../state/hover.svelte';
  import { hrefTo } from '../../../state/route.svelte';
  import Section from '../../../ui/Section.svelte';
  import FirstFew from '../FirstFew.svelte';
  import { flowKey } from './flow-key';

  const { aid, bothWays }: { aid: MutualAid; bothWays: boolean } = $props();
</script>

<Section title="Close, but never called">
  {#if aid.neverCalled.length === 0}<p class="soft">No agency is passed over for one that is farther away.</p>{/if}
  <FirstFew items={aid.neverCalled} few={4}>
    {#snippet children(shown)}
      <ul aria-label="Never called">
        {#each shown as one (one)}
          <li {@attach lights(`box:${one.box}`)}>
            {neverCalledWords(aid, one)} <a href={hrefTo('boxes', { box: one.box })}>See its card</a>
          </li>
        {/each}
      </ul>
    {/snippet}
  </FirstFew>
</Section>
<Section title="One-sided">
  {#if !bothWays}<p class="soft">Choose an agency or the whole county to compare the aid that goes each way.</p>
  {:else if aid.oneSided.length === 0}<p class="soft">No agency gives another much more than it gets back.</p>{/if}
  <FirstFew items={aid.oneSided} few={4}>
    {#snippet children(shown)}
      <ul aria-label="One-sided arrangements">
        {#each shown as one (one)}<li {@attach lights(flowKey(one))}>{oneSidedWords(aid, one)}</li>{/each}
      </ul>
    {/snippet}
  </FirstFew>
</Section>

<style>
  li {
    padding: var(--space-2) var(--space-1);
    border-bottom: 1px solid var(--line);
  }
</style>
