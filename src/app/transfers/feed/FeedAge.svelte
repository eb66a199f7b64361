<!-- @component Whether the real feed is live, and how old its newest file is. It goes in a row. -->
<script lang="ts">
  import { ageText } from '../../../intake/feed/words';
  import { realNow } from '../state/clock';
  import type { Feed } from './feed.svelte';
  import { live } from './live.svelte';

  const { feed }: { feed: Feed } = $props();
  const newestAt = $derived(feed.snapshot?.newestAt ?? null);
</script>

{#if live.trouble}<span class="badge danger">CAD feed not current</span>
{:else if feed.status}<span class="badge good">Live from CAD</span>
{:else}<span class="badge">Reading CAD</span>{/if}
<span class="grow">{newestAt === null ? 'No file read yet.' : `Last file ${ageText(realNow() - newestAt)} ago.`}</span>
