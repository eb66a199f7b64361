<!-- @component Where the CAD feed comes from, how its words are taken, and the start of a practice. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Play from '@lucide/svelte/icons/play';
  import { passedOverNotes } from '../../../intake/feed/words';
  import { FEED_DEFAULTS } from '../../../plan/feed-settings';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import NumberField from '../board/NumberField.svelte';
  import { canChooseFolder } from '../feed/chosen-folder';
  import FeedAge from '../feed/FeedAge.svelte';
  import FeedColumns from './FeedColumns.svelte';
  import FeedNotes from '../feed/FeedNotes.svelte';
  import FeedWords from './FeedWords.svelte';
  import { live } from '../feed/live.svelte';
  import { practice } from '../feed/practice.svelte';

  const { feed } = $derived(live);
  const USUAL_MINUTES = FEED_DEFAULTS.feedStaleMinutes;

  async function practise(): Promise<void> {
    await practice.start();
    route.set({ view: '' });
  }
</script>

<Section title="Unit status from CAD">
  {#if feed}
    <p class="row small soft"><FeedAge {feed} /></p>
    <p>Watching {live.folder ? `“${live.folder.name}”` : 'the folder given to the boxcard command'}.</p>
    {#if !practice.feed}<FeedNotes {feed} />{/if}
    {#if feed.snapshot}<Notes notes={passedOverNotes(feed.snapshot)} />{/if}
    <NumberField
      label="Stale after this many minutes with no file"
      value={session.plan.settings.feedStaleMinutes}
      placeholder={String(USUAL_MINUTES)}
      min={1}
      max={1440}
      onchange={(minutes) => session.perform('feed.setStaleMinutes', minutes ?? USUAL_MINUTES)}
    />
  {:else}
    <p>
      The board can follow the folder where your CAD drops a status table, New World call files or EIDO. It only reads
      the files, and keeps nothing about callers.
    </p>
    <p class="soft">
      {canChooseFolder() ? 'Choose the folder here, or' : 'This browser cannot watch a folder itself, so'} start Boxcard with
      <code>boxcard PLAN --feed FOLDER</code>.
    </p>
  {/if}
  {#if !live.isServed && canChooseFolder()}
    <div class="row">
      <button class="button" class:primary={!feed} onclick={() => attempt(() => live.choose())}>
        <FolderOpen />{live.folder ? 'Watch another folder' : 'Watch a folder'}
      </button>
      {#if live.folder}<button class="button" onclick={() => live.stop()}>Stop watching</button>{/if}
    </div>
  {/if}
</Section>
{#if feed?.snapshot?.headings.length}<FeedColumns headings={feed.snapshot.headings} />{/if}
{#if feed?.status}<FeedWords status={feed.status} />{/if}
<Section title="Practice">
  <p>Plays the busiest day of this plan’s past calls through a board of its own. The real board is left as it is.</p>
  <div class="row">
    <button class="button" onclick={() => attempt(practise)}>
      <Play />{practice.feed ? 'Start the day again' : 'Start practice'}
    </button>
  </div>
</Section>
