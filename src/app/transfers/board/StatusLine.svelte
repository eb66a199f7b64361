<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { counted, listed } from '../../../plan/words';
  import { dateTimeText } from '../../ui/format';
  import Notes from '../../ui/Notes.svelte';
  import FeedAge from '../feed/FeedAge.svelte';
  import FeedNotes from '../feed/FeedNotes.svelte';
  import { live } from '../feed/live.svelte';
  import { practice } from '../feed/practice.svelte';
  import { isEmpty } from '../state/board';
  import { MINUTE, now, timeText } from '../state/clock';
  import { store } from '../state/store.svelte';

  const STALE_MINUTES = 60;
  const feed = $derived(practice.feed ?? live.feed);
  const { statusAt } = $derived(store.board);
  const age = $derived(statusAt === null ? 0 : Math.floor((now() - statusAt) / MINUTE));
  const isStale = $derived(age >= STALE_MINUTES && !isEmpty(store.board));
</script>

<p class="row small soft">
  {#if practice.feed}
    <span class="badge accent">Practice</span>
    <span class="grow">Past calls, not a real incident.</span>
  {:else if live.feed}
    <FeedAge feed={live.feed} />
  {:else}
    <span class="badge" class:caution={isStale}>Not a live feed</span>
    <span class="grow">
      {#if statusAt === null}
        Unit status is entered by hand.
      {:else if age < STALE_MINUTES}
        Entered {timeText(statusAt)}, {age < 1 ? 'just now' : `${counted(age, 'minute')} ago`}.
      {:else}
        Entered {dateTimeText(statusAt)}.
      {/if}
    </span>
  {/if}
  {#if store.undoable}
    <button class="button small quiet" title="Undo: {store.undoable}" onclick={() => store.undo()}>
      <Undo2 />Undo
    </button>
  {/if}
</p>
<Notes
  problem
  notes={[
    store.problem,
    store.strays.length > 0
      ? `The plan no longer has the unit or station for ${listed(store.strays)}, so the board leaves that out.`
      : '',
  ].filter(Boolean)}
/>
{#if feed}<FeedNotes {feed} />{/if}

<style>
  .button {
    margin-block: -0.3rem;
    padding-inline: var(--space-1);
  }
</style>
