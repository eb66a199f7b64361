<!-- @component Shows an answer, or that it is on its way, or why there is none. A stale one is marked until it is replaced. -->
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
  /* Fading would leave it too faint to read, and a large county's answer can take seconds. */
  [aria-busy='true'] {
    --mark-height: 1.5rem;
    position: relative;
  }
  [aria-busy='true']::before,
  [aria-busy='true']::after {
    pointer-events: none;
    /* A delay, not motion, so it holds for those who ask for less. */
    animation: quick-answers-pass 0.25s !important;
  }
  [aria-busy='true']::before {
    content: 'Updating…';
    position: sticky;
    z-index: 3;
    top: 0;
    align-self: end;
    margin-bottom: calc(-1 * (var(--mark-height) + var(--space-4)));
    padding-inline: var(--space-3);
    border-radius: var(--mark-height);
    background: var(--caution-soft);
    box-shadow: 0 0 0 1px var(--caution);
    color: var(--caution);
    font-size: var(--text-small);
    font-weight: 600;
    line-height: var(--mark-height);
  }
  [aria-busy='true']::after {
    content: '';
    position: absolute;
    inset: 0 auto 0 calc(-1 * var(--space-2));
    border-left: 2px solid var(--caution);
  }
  :global([aria-busy='true']) div::before {
    visibility: hidden;
  }
  @keyframes quick-answers-pass {
    from,
    to {
      visibility: hidden;
    }
  }
</style>
