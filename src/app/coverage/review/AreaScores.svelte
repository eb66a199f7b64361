<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { AreaScore, CoverageQuestion, Verdict } from '../../../analysis/coverage/types';
  import { shareWords, uncoveredOf, valueText } from '../../../analysis/coverage/words';
  import type { AreaKind } from '../../../county/demand/types';
  import { amountText, DEMAND_NOUNS } from '../../../county/demand/words';
  import { pointFeature } from '../../../geo/features';
  import { sentenceCase } from '../../../plan/words';
  import MapShapes from '../../map/MapShapes.svelte';
  import { answer } from '../../state/answer.svelte';
  import { downloadCsv } from '../../state/files';
  import { route } from '../../state/route.svelte';
  import { colour } from '../../state/theme.svelte';
  import Answered from '../../ui/Answered.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { areaParam } from './question';

  const { question, verdict, kind }: { question: CoverageQuestion; verdict: Verdict; kind: AreaKind } = $props();
  const scores = answer('coverage.byArea', () => [question, kind]);
  const { scale, basis } = $derived(verdict);
  let shown = $state.raw<AreaScore[]>([]);
  const keyOf = ({ id }: AreaScore): string => areaParam({ kind, id });

  function exportTable(all: AreaScore[]): void {
    downloadCsv(
      `Coverage by ${kind}`,
      [
        kind,
        'name',
        DEMAND_NOUNS[basis],
        'covered',
        'share',
        `median ${scale}`,
        `90th percentile ${scale}`,
        `worst ${scale}`,
        'worst place',
        'never reached',
      ],
      all.map((row) => [
        row.id,
        row.name,
        row.total,
        row.covered,
        shareWords(row.share),
        row.median,
        row.p90,
        row.worst?.value ?? null,
        row.worst?.label ?? '',
        row.unreached,
      ]),
    );
  }
</script>

<Answered answer={scores} waiting="Adding up each {kind}">
  {#snippet children(all)}
    <VirtualList tight items={all} label="Coverage by {kind}" {keyOf} onsight={(rows) => (shown = rows)}>
      {#snippet head()}
        <th>{sentenceCase(kind)}</th>
        <th class="number">Covered</th>
        <th class="number">Median<br />{scale}</th>
        <th class="number">90th<br />pct.</th>
        <th class="number">Worst</th>
      {/snippet}
      {#snippet children(row)}
        <th scope="row">
          {#if row.id}<a href={route.hrefWith({ area: keyOf(row), pocket: '', list: '' })}>
              {row.name}
            </a>{:else}{row.name}{/if}
          <span class="small soft">
            {#if uncoveredOf(row) > 0}
              {amountText(uncoveredOf(row), basis)} of {amountText(row.total, basis)} uncovered
            {:else}All {amountText(row.total, basis)} covered{/if}
          </span>
        </th>
        <td class="number">{shareWords(row.share)}</td>
        <td class="number">{valueText(row.median, scale)}</td>
        <td class="number">{valueText(row.p90, scale)}</td>
        <td class="number" title={row.worst?.label}>
          {valueText(row.unreached > 0 ? null : (row.worst?.value ?? null), scale)}
        </td>
      {/snippet}
    </VirtualList>
    <MapShapes
      shapes={shown.flatMap(({ id, name, worst, share }) =>
        worst && share !== 1
          ? pointFeature(worst.position, {
              colour: colour('series-5'),
              width: 5,
              tip: `Worst in ${name}: ${worst.label}`,
              key: areaParam({ kind, id }),
            })
          : [],
      )}
    />
    <div><button class="button small" onclick={() => exportTable(all)}><Download />Export this table</button></div>
  {/snippet}
</Answered>

<style>
  th span {
    display: block;
    font-weight: 400;
  }
</style>
