<script lang="ts">
  import type { ListingEntry } from '../../../analysis/submission/listing/types';
  import { formatCount } from '../../../engine/vocabulary';
  import { boxesText, numberTexts, remarkOn } from '../../../engine/words/submission';
  import { lights } from '../../state/hover.svelte';
  import Section from '../../ui/Section.svelte';

  const AT_FIRST = 40;
  const { entries }: { entries: ListingEntry[] } = $props();
  let showsAll = $state(false);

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
  <table class="table">
    <thead><tr><th>Street</th><th>Now</th><th>Proposed</th></tr></thead>
    <tbody>
      {#each showsAll ? entries : entries.slice(0, AT_FIRST) as entry, i (i)}
        <tr {@attach lights(`street:${i}`)}>
          <td>
            <strong>{entry.street}</strong>
            {numbersOf(entry)}<br /><span class="soft small">{whereIs(entry)}</span>
          </td>
          <td class="box">{boxesText(entry.was)}</td>
          <td class="box">{boxesText(entry.boxes)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if !showsAll && entries.length > AT_FIRST}
    <button class="button" onclick={() => (showsAll = true)}>Show all {formatCount(entries.length)}</button>
  {/if}
</Section>

<style>
  .box {
    white-space: nowrap;
  }
</style>
