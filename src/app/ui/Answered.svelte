<!-- @component Shows an answer, or that it is on its way, or why there is none. A stale one fades until it is replaced. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Answer } from '../state/answer.svelte';
  import { CANCELLED, slowWork } from '../state/slow-work.svelte';
  import Notes from './Notes.svelte';
  import SlowWorkBar from './SlowWorkBar.svelte';
  import Spinner from './Spinner.svelte';

  const { answer, waiting, children }: { answer: Answer<Value>; waiting: string; children: Snippet<[Value]> } =
    $props();
</script>

{#if answer.error === CANCELLED}
  <p class="row" role="status">
    <span class="grow soft">{CANCELLED}</span>
    <button class="button" onclick={() => slowWork.retries++}>Try again</button>
  </p>
{:else if answer.error}
  <Notes problem notes={[answer.error]} />
{:else if answer.value !== undefined}
  {#if answer.loading}<SlowWorkBar />{/if}
  <div aria-busy={answer.loading}>{@render children(answer.value)}</div>
{:else}
  <Spinner text={waiting} />
{/if}

<style>
  div {
    display: flex;
    flex-direction: column;
    gap: var(--space-4);
  }
  [aria-busy='true'] {
    opacity: 0.5;
    transition: opacity 0.1s 0.25s;
  }
</style>
