<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import type { TableRow } from '../../../engine/questions/plan/tables';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Highlight from '../Highlight.svelte';
  import TableEditor from '../tables/TableEditor.svelte';
  import GuideMisses from './GuideMisses.svelte';
  import MatchRate from './MatchRate.svelte';

  const hasGuide = $derived(session.plan.rowCounts.guide > 0);
  const rates = answer('guide.rate', () => (hasGuide ? [] : null));
  let shown = $state('rows');
  let filter = $state('');
  let selected = $state.raw<TableRow | null>(null);
  const lines = answer('guide.rowMap', () => (selected === null || shown !== 'rows' ? null : [selected.index]));
</script>

{#if hasGuide}
  <Answered answer={rates} waiting="Matching the guide to the centerlines">
    {#snippet children({ guideToRoads, roadsToGuide, target })}
      <div class="fields">
        <MatchRate rate={guideToRoads} {target} what="guide rows are on the map" />
        <MatchRate rate={roadsToGuide} {target} what="numbered road sides are in the guide" />
      </div>
      <Segmented
        label="Show"
        options={[
          { value: 'rows', label: 'The guide' },
          { value: 'guide', label: `Not on the map (${guideToRoads.misses.length})` },
          { value: 'roads', label: `Not in the guide (${roadsToGuide.misses.length})` },
        ]}
        value={shown}
        onchange={(value) => (shown = value)}
      />
    {/snippet}
  </Answered>
  {#if shown === 'rows'}
    <TableEditor role="guide" bind:filter bind:selected />
    {#if lines.value?.length === 0}<p>
        <span class="badge caution">Not on the map</span> No centerline has this row’s addresses.
      </p>{/if}
    <Highlight geometry={lines.value && { type: 'MultiLineString', coordinates: lines.value }} />
  {:else}
    {#key shown}<GuideMisses
        from={shown === 'guide' ? 'guide' : 'roads'}
        onedit={(street) => ([filter, shown] = [street, 'rows'])}
      />{/key}
  {/if}
{:else}
  <Empty icon={BookOpen} title="There is no street address guide">
    <p>
      The guide (MSAG) ties each address range to a box. Load the county’s, or have one made from the roads’ ranges and
      the boxes.
    </p>
    <div class="row">
      <a class="button" href={route.hrefWith({ view: 'load' })}>Load a guide</a>
      <button class="button primary" onclick={() => session.perform('tables.makeGuide')}>
        Make it from the ranges
      </button>
    </div>
  </Empty>
{/if}
