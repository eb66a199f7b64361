<!-- @component What a submission says, with the button that makes it. -->
<script lang="ts">
  import { changesBox } from '../../../analysis/submission/listing/numbers';
  import type { SubmissionOutline, SubmissionQuestion } from '../../../engine/questions/submission/submission';
  import { counted, listed } from '../../../plan/words';
  import { route } from '../../state/route.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import ChangedStreets from './ChangedStreets.svelte';
  import Files from './Files.svelte';
  import SubmissionMap from './SubmissionMap.svelte';

  const { outline, question, stale }: { outline: SubmissionOutline; question: SubmissionQuestion; stale: boolean } =
    $props();
  const { notice, changed, guideDeletions, guideInsertions, signers, preset } = $derived(outline);
  const streets = $derived(outline.listing.filter(changesBox));
</script>

<p class="lead">{outline.headline}</p>
{#if notice?.warning}
  <div class="stack">
    <Notes problem notes={[notice.warning]} />
    <button class="link" onclick={() => route.set({ effective: '' })}>Use the earliest date</button>
  </div>
{/if}
<Files {outline} {question} {stale} />
{#if notice}
  <Facts
    facts={[
      {
        name: 'Notice',
        value: notice.days < 0 ? 'None' : counted(notice.days, 'day'),
        note: `of ${notice.neededDays} needed`,
      },
      { name: 'Signed by', value: listed(signers), note: `${preset} procedure` },
      {
        name: 'Guide rows',
        value: guideDeletions + guideInsertions > 0 ? `${guideDeletions} deleted, ${guideInsertions} inserted` : null,
      },
    ]}
  />
{:else}
  <p class="soft">
    This is what the county gives a chief to start from: the present cards, a box map and the miles from each station.
    To ask for a change, <a href={route.hrefWith({ view: 'redraw' })}>redraw the boxes</a> or edit their cards in a proposal,
    then come back here.
  </p>
{/if}
{#if outline.warnings.length > 0}
  <Section title="To review"><Notes notes={outline.warnings} /></Section>
{/if}
{#if changed.length > 0}
  <Section title="Boxes that change">
    <VirtualList items={changed} label="Boxes that change" keyOf={({ box }) => `box:${box}`}>
      {#snippet head()}<th>Box</th><th>Change</th>{/snippet}
      {#snippet children({ box, changes })}<th scope="row">{box}</th><td>{changes.join('. ')}.</td>{/snippet}
    </VirtualList>
  </Section>
{/if}
{#if streets.length > 0}<ChangedStreets entries={streets} />{/if}
{#if outline.assumptions.length > 0}<p class="soft small">{outline.assumptions.join(' ')}</p>{/if}
<SubmissionMap {outline} {streets} />

<style>
  th {
    white-space: nowrap;
  }
</style>
