<!-- @component What the board could not take from a feed, and the units that it shows otherwise than the feed does. -->
<script lang="ts">
  import { doubtNotes, faultNotes } from '../../../intake/feed/words';
  import { listed } from '../../../plan/words';
  import Notes from '../../ui/Notes.svelte';
  import { backToFeed, setByHand } from '../state/follow-feed';
  import { store } from '../state/store.svelte';
  import type { Feed } from './feed.svelte';

  const MOST_NAMED = 6;
  const { feed }: { feed: Feed } = $props();
  const { snapshot, status } = $derived(feed);
  const byHand = $derived(status ? setByHand(store.board, status).map(({ unit }) => unit) : []);
</script>

<Notes notes={[...(snapshot ? faultNotes(snapshot) : []), ...(status ? doubtNotes(status) : [])]} />
{#if status && byHand.length > 0}
  <p class="row small">
    <span class="grow">Set by hand, until the CAD next changes them: {listed(byHand, MOST_NAMED)}.</span>
    <button class="button small" onclick={() => store.act(backToFeed(status))}>Follow CAD</button>
  </p>
{/if}
