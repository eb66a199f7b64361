<!-- @component What stands in for the tables that a plan lacks, and the step that makes each one real. -->
<script lang="ts">
  import { hrefTo } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';

  const { rowCounts, boxOrigin, rosterAssumed } = $derived(session.plan);
</script>

{#if rowCounts.roads === 0}
  <p class="card">There are no roads yet, so nothing can be measured. Drop a road layer anywhere on this page.</p>
{:else if rowCounts.stations === 0}
  <p class="card row">
    <span class="grow">There are no stations yet, so nothing can be dispatched.</span>
    <a class="button primary" href={hrefTo('data', { view: 'stations' })}>Place the stations</a>
  </p>
{:else}
  {#if boxOrigin !== 'polygons'}
    <p class="card row">
      <span class="grow">
        {boxOrigin === 'guide'
          ? 'Box areas are drawn from the street address guide.'
          : 'Each station’s nearest roads are its first-due box.'}
        They follow your edits until you keep them.
      </span>
      <button class="button" onclick={() => session.perform('tables.keepBoxes')}>Keep these boxes</button>
    </p>
  {/if}
  {#if rosterAssumed}
    <p class="card row">
      <span class="grow">There is no roster, so one engine is assumed at each station.</span>
      {#if rowCounts['unit-runs'] > 0}<a class="button" href={hrefTo('history', { view: 'records' })}>
          Build it from the calls
        </a>{/if}
      <a class="button" href={hrefTo('data', { view: 'stations' })}>Enter the units</a>
    </p>
  {/if}
  {#if rowCounts.guide === 0}
    <p class="card row">
      <span class="grow">There is no street address guide.</span>
      <a class="button" href={hrefTo('data', { view: 'guide' })}>Make one</a>
    </p>
  {/if}
{/if}
