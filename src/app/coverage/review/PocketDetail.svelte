<!-- @component Why a pocket is uncovered, and what would cover it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import type { CoverageQuestion, Pocket, Verdict } from '../../../analysis/coverage/types';
  import { valueWords } from '../../../analysis/coverage/words';
  import type { Fix } from '../../../analysis/fixes/sites';
  import { noFixWords } from '../../../analysis/fixes/words';
  import { demandWords } from '../../../county/demand/words';
  import { pointFeature } from '../../../geo/features';
  import { stationLabel } from '../../../plan/station-names';
  import MapShapes from '../../map/MapShapes.svelte';
  import { answer } from '../../state/answer.svelte';
  import { ask } from '../../state/engine';
  import { downloadCsv } from '../../state/files';
  import { lights } from '../../state/hover.svelte';
  import { hrefTo, route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { colour } from '../../state/theme.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Focus from './Focus.svelte';

  const { question, verdict, pocket }: { question: CoverageQuestion; verdict: Verdict; pocket: Pocket } = $props();
  const { rank, name, worst, unreached } = $derived(pocket);
  const roads = answer('coverage.roadsInPocket', () => [question, rank]);
  const diagnosis = answer('whatIf.pocketDiagnosis', () => [question, rank]);

  async function tryFix(fix: Fix): Promise<void> {
    if (await session.perform('whatIf.tryFix', fix)) route.select({ view: 'what-if', tool: '', pocket: '' });
  }

  async function exportAddresses(): Promise<void> {
    const rows = await ask('coverage.addressesInPocket', question, rank);
    downloadCsv(
      `Uncovered addresses - ${name}`,
      ['number', 'street', 'apartment', 'municipality', 'box', verdict.scale, 'station', 'lon', 'lat'],
      rows.map((row) => [
        row.number,
        row.street,
        row.apartment,
        row.municipality,
        row.box,
        row.value ?? 'never reached',
        row.station,
        row.lon,
        row.lat,
      ]),
    );
  }
</script>

<div class="stack detail">
  <p>
    {#if unreached > 0}Too few are sent, or there is no route, to {demandWords(unreached, verdict.basis)}.{/if}
    {#if worst}
      The worst {unreached > 0 ? 'of the rest' : 'place'} is {worst.label}:
      {verdict.assurance ? 'typically' : ''}
      {valueWords(worst.value, verdict.scale, worst.station)}.
    {/if}
  </p>
  <Answered answer={diagnosis} waiting="Looking for the cause, and a fix">
    {#snippet children(found)}
      {#if found}
        {@const { why, station, box, fixes } = found}
        <div class="stack" {@attach (node) => node.closest('li')?.scrollIntoView({ block: 'nearest' })}>
          <p>
            <strong>Why.</strong>
            {why.join(' ')}
            {#if station}The nearest station to most of it is {stationLabel(station)}.{/if}
            {#if box}<a href={hrefTo('boxes', { box })}>See the card of box {box}</a>{/if}
          </p>
          {#each fixes as fix (fix.words)}
            <div class="row" {@attach lights(`fix:${fix.site.station}`)}>
              <p class="grow">{fix.words}</p>
              <button class="button small" aria-label="Try it: {fix.words}" onclick={() => tryFix(fix)}>
                <FlaskConical />Try it
              </button>
            </div>
          {/each}
          {#each noFixWords(found) as words (words)}<p>{words}</p>{/each}
        </div>
        <MapShapes
          shapes={fixes.map(({ site, words }) =>
            pointFeature(site.position, {
              colour: colour('series-2'),
              ...(site.station ? { width: 16, opacity: 0.5 } : { width: 8, label: 'Best site' }),
              tip: words,
              key: `fix:${site.station}`,
            }),
          )}
        />
      {/if}
    {/snippet}
  </Answered>
  <div>
    <button class="button small" onclick={() => attempt(exportAddresses)}><Download />Export its addresses</button>
  </div>
</div>
<Focus roads={roads.value ?? []} bounds={pocket.bounds} />

<style>
  .detail {
    padding: var(--space-2) var(--space-2) var(--space-3);
  }
</style>
