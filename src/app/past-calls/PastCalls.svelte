<!-- @component What a proposal would have done on the recorded emergencies, beside its other consequences. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { formatCount } from '../../plan/words';
  import { answer } from '../state/answer.svelte';
  import { hrefTo } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import Answered from '../ui/Answered.svelte';
  import Section from '../ui/Section.svelte';
  import { ADOPTED, hasHistory } from './sides';
  import Trust from './Trust.svelte';
  import Verdict from './Verdict.svelte';

  /** Proposals by name, and blank for the adopted plan. Unless told, it is from the adopted plan to the open proposal. */
  const { before, after, title = 'On past calls' }: { before?: string; after?: string; title?: string } = $props();
  /** A longer history would hold up the next edit for seconds, so it waits to be asked for. */
  const MOST_CALLS_UNASKED = 20_000;
  const calls = $derived(session.plan.rowCounts.calls);
  let isWanted = $state(false);
  // The engine answers in turn, and the other consequences are quicker, so they are asked for first.
  onMount(() => void setTimeout(() => (isWanted ||= calls <= MOST_CALLS_UNASKED), 50));
  const comparison = answer('replay.comparison', () =>
    isWanted && hasHistory() ? [{ emergencies: true, before, after }] : null,
  );
  const href = $derived(hrefTo('history', { view: 'replay', before, after: after === '' ? ADOPTED : after }));
</script>

<Section {title}>
  {#snippet actions()}{#if hasHistory()}<a class="small" {href}>Map, workload and aid</a>{/if}{/snippet}
  {#if !hasHistory()}
    <p class="soft">The plan has no call history. <a {href}>Try it on invented calls</a>, at a rate that you give.</p>
  {:else if isWanted || calls <= MOST_CALLS_UNASKED}
    <Answered answer={comparison} waiting="Replaying the calls">
      {#snippet children(value)}
        <Trust match={value.match} />
        <Verdict comparison={value} />
      {/snippet}
    </Answered>
  {:else}
    <div><button class="button" onclick={() => (isWanted = true)}>Replay {formatCount(calls)} calls</button></div>
  {/if}
</Section>
