<script lang="ts">
  import type { ListingEntry } from '../../../analysis/submission/listing/types';
  import { boxesText, numberTexts, remarkOn } from '../../../analysis/submission/words';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';

  const { entries }: { entries: ListingEntry[] } = $props();

  function numbersOf(entry: ListingEntry): string {
    const [odd, even] = numberTexts(entry);
    return [odd && `${odd} odd`, even && `${even} even`].filter(Boolean).join(', ');
  }

  function whereIs(entry: ListingEntry): string {
    if (entry.kind !== 'stretch') return remarkOn(entry);
    return `${entry.side} ${entry.side === 'Both' ? 'sides' : 'side'}, from ${entry.from} to ${entry.to}`;
  }
</script>

<Section title="Streets that change box">
  <VirtualList items={entries} label="Streets that change box" keyOf={(_, i) => `street:${i}`}>
    {#snippet head()}<th>Street</th><th>Now</th><th>Proposed</th>{/snippet}
    {#snippet children(entry)}
      <td>
        <strong>{entry.street}</strong>
        {numbersOf(entry)}<br /><span class="soft small">{whereIs(entry)}</span>
      </td>
      <td class="box">{boxesText(entry.was)}</td>
      <td class="box">{boxesText(entry.boxes)}</td>
    {/snippet}
  </VirtualList>
</Section>

<style>
  .box {
    white-space: nowrap;
  }
</style>
