<!-- @component The findings of one check. The chosen one is shown on the map, with what can be done about it. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Wrench from '@lucide/svelte/icons/wrench';
  import type { Geometry } from 'geojson';
  import { CHECK_WORDS } from '../../../analysis/checks/words';
  import type { ShownFinding } from '../../../engine/questions/checks';
  import { formatCount } from '../../../plan/words';
  import { lights } from '../../state/hover.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Highlight from '../Highlight.svelte';

  const { findings }: { findings: ShownFinding[] } = $props();
  let index = $state(0);
  // Once a finding is fixed, the next takes its place.
  const chosen = $derived(findings[Math.min(index, findings.length - 1)]);
  const { code, message, fix, known, lon, lat } = $derived(chosen);
  const spot = $derived<Geometry | null>(
    lon === null || lat === null ? null : { type: 'Point', coordinates: [lon, lat] },
  );
  // A second click must not fix the finding that takes this one's place.
  let spent = $state.raw<ShownFinding[] | null>(null);

  async function applyFix(): Promise<void> {
    spent = findings;
    if (!(await session.perform('checks.fix', { code, key: chosen.key }))) spent = null;
  }

  function mark(some: ShownFinding[]): void {
    void session.perform(
      'checks.markKnown',
      some.map(({ code, key }) => ({ code, key })),
      !known,
    );
  }
</script>

<div class="stack">
  <div class="row">
    <a class="button icon" href={route.hrefWith({ check: '' })} aria-label="All checks"><ArrowLeft /></a>
    <h2 class="grow">{CHECK_WORDS[code].title}</h2>
    {#if findings.length > 1}
      <button class="button quiet" onclick={() => mark(findings)}>
        {known ? 'List' : 'Mark'} all {formatCount(findings.length)}
        {known ? 'again' : 'as known'}
      </button>
    {/if}
  </div>
  <p class="soft">{CHECK_WORDS[code].explanation}</p>
</div>
<div class="card stack">
  <p class="lead">{message}</p>
  <div class="row wrap">
    {#if fix}<button class="button primary" disabled={spent === findings} onclick={applyFix}>
        <Wrench /><span class="clip fix">Fix: {fix}</span>
      </button>{/if}
    <button class="button" onclick={() => mark([chosen])}>
      {known ? 'List it again' : 'Mark as a known exception'}
    </button>
  </div>
</div>
{#if findings.length > 1}
  <VirtualList items={findings} label="Findings" rowHeight={2.1}>
    {#snippet children(finding, i)}
      <button
        class="choice"
        aria-current={finding === chosen}
        onclick={() => (index = i)}
        {@attach lights(`${code}:${finding.key}`)}
      >
        <span class="grow clip">{finding.message}</span>
        {#if finding.fix}<span class="badge good">Fix offered</span>{/if}
      </button>
    {/snippet}
  </VirtualList>
{/if}
<Highlight geometry={chosen.geometry ?? spot} maxZoom={17.5} />

<style>
  .fix {
    max-width: 28rem;
  }
</style>
