<!-- @component A view under the shared filter, or what to load first. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Snippet } from 'svelte';
  import { hrefTo } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import Empty from '../ui/Empty.svelte';
  import Filter from './Filter.svelte';

  const { needs = 'unit-runs', children }: { needs?: 'calls' | 'unit-runs'; children: Snippet } = $props();
  const { rowCounts } = $derived(session.plan);
</script>

{#if rowCounts[needs] > 0}
  <Filter />
  {@render children()}
{:else}
  <Empty icon={History} title="What really happened on your calls?">
    <p>
      {rowCounts.calls > 0 ? 'The plan’s calls have no unit’s times.' : 'The plan has no calls.'}
      Load an export from your dispatch system (CAD), as it is: each call’s time, type and place, and when each unit was dispatched,
      en route, arrived and cleared.
    </p>
    <p>Nothing about callers or patients is kept.</p>
    <a class="button primary" href={hrefTo('data', { view: 'load' })}>Load your calls</a>
  </Empty>
{/if}
