<!-- @component What the open proposal changes against the adopted plan, in the panel and on the map. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import type { Comparison } from '../../../analysis/compare/types';
  import { comparisonSentences } from '../../../analysis/compare/words';
  import { answer } from '../../state/answer.svelte';
  import { ask } from '../../state/engine';
  import { downloadCsv } from '../../state/files';
  import { attempt } from '../../state/toasts.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import CardChanges from './CardChanges.svelte';
  import ConsequenceMap from './ConsequenceMap.svelte';
  import Differences from './Differences.svelte';
  import Moves from './Moves.svelte';
  import Shifts from './Shifts.svelte';

  interface Props {
    /** Other proposals to compare, by name. Blank is the adopted plan. */
    from?: string;
    to?: string;
    /** Brings the changes into sight. A drawing tool leaves the map where the user has put it. */
    zoom?: boolean;
    /** What to say while nothing differs. */
    unchanged?: Snippet;
  }
  const { from, to, zoom = false, unchanged }: Props = $props();
  let fn = $state<string>();
  const comparison = answer('proposals.consequences', () => [{ from, to, function: fn }]);

  function saveAddresses({ firstDue }: Comparison): void {
    void attempt(async () => {
      const { basis, columns, rows } = await ask('proposals.changedAddresses', {
        from,
        to,
        function: firstDue.function,
      });
      downloadCsv(
        basis === 'estimated-addresses' ? 'Addresses that change (estimated, an upper bound)' : 'Addresses that change',
        columns,
        rows,
      );
    });
  }
</script>

<Answered answer={comparison} waiting="Working out the consequences">
  {#snippet children(changes)}
    {@const [first, ...others] = comparisonSentences(changes)}
    <div class="stack" role="status" aria-label="Consequences">
      {#if unchanged && changes.differences.length === 0}{@render unchanged()}
      {:else}<p class="lead" class:danger={changes.firstDue.cutOff > 0}>{first}</p>{/if}
      {#if others.length > 0}
        <ul>
          {#each others as text (text)}<li>{text}</li>{/each}
        </ul>
      {/if}
    </div>
    {#if changes.differences.length > 0}
      <Notes notes={changes.notes} />
      <div>
        <Moves {changes} />
        <Shifts {changes} onfunction={(chosen) => (fn = chosen)} />
        <CardChanges cards={changes.cards} />
        <Differences differences={changes.differences} />
      </div>
      {#if changes.places.addresses.length > 0}
        <div>
          <button class="button small" onclick={() => saveAddresses(changes)}><Download /> List the addresses</button>
        </div>
      {/if}
      <ConsequenceMap {changes} {zoom} />
    {/if}
  {/snippet}
</Answered>

<style>
  ul {
    padding-left: 1.1rem;
    list-style: disc;
  }
</style>
