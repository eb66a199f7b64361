<script lang="ts">
  import type { CoverageQuestion, Verdict } from '../../../analysis/coverage/types';
  import {
    caveatWords,
    isBelied,
    modelWords,
    recordedWords,
    shareWords,
    targetWords,
    valueWords,
    verdictWords,
  } from '../../../analysis/coverage/words';
  import { demandWords } from '../../../county/demand/words';
  import { pointFeature } from '../../../geo/features';
  import { stationLabel } from '../../../plan/station-names';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { colour } from '../../state/theme.svelte';
  import Facts from '../../ui/Facts.svelte';

  const { question, verdict }: { question: CoverageQuestion; verdict: Verdict } = $props();
  const counting = $derived(
    [
      question.cards ? 'What the cards send' : 'Closest units',
      `by ${question.period}`,
      ...(question.closeStations ?? []).map((id) => `without ${stationLabel(id)}`),
    ].join(', '),
  );
  const { share, target, met, median, p90, worst, scale, unreached, basis, zones, source } = $derived(verdict);
  const isAssumed = $derived(verdict.restsOn.length > 0);
  const isDoubtful = $derived(isAssumed || verdict.bestCase || isBelied(verdict));
  const howMet = $derived(
    `${verdict.bestCase ? ' in a best case' : verdict.model ? ' by the fit' : ''}${isBelied(verdict) ? ', not on record' : ''}`,
  );
  const caveat = $derived(caveatWords(verdict));
</script>

{#snippet outcome(isMet: boolean | null, wanted: number)}
  <span class="badge" class:good={isMet && !isDoubtful} class:caution={isMet && isDoubtful} class:danger={!isMet}>
    {isMet ? 'Meets' : 'Short of'}
    {targetWords(wanted)} target{isMet ? howMet : ''}{isAssumed ? ', as assumed' : ''}
  </span>
{/snippet}

<div class="stack">
  <p class="lead">{verdictWords(verdict)}</p>
  {#if verdict.recorded}<p><strong>{recordedWords(verdict)}</strong></p>{/if}
  {#if modelWords(verdict)}<p>{modelWords(verdict)}</p>{/if}
  {#if caveat}<p>{caveat}</p>{/if}
  <p class="small soft">
    {#if target !== null && met !== null}{@render outcome(met, target)}{/if}
    {counting}. {#if source}{source}. An estimate, not a rating.{/if}
  </p>
  {#if worst}
    <Facts
      facts={[
        { name: verdict.assurance ? 'Expected' : 'Covered', value: shareWords(share) },
        { name: 'Median', value: valueWords(median, scale) },
        { name: '90th percentile', value: valueWords(p90, scale) },
      ]}
    />
    <p>
      {#if unreached > 0}Too few are sent, or there is no route, to {demandWords(unreached, basis)}.{/if}
      Worst {unreached > 0 ? 'of the rest' : 'place'}:
      <button class="link" onclick={() => view.fit([worst.position], 14)}>{worst.label}</button>,
      {verdict.assurance ? 'typically' : ''}
      {valueWords(worst.value, scale, worst.station)}.
    </p>
    <MapShapes
      shapes={[pointFeature(worst.position, { colour: colour('ink'), label: 'Worst place', tip: worst.label })]}
    />
  {/if}
  {#if zones.length > 0}
    <table class="table" aria-label="Demand zones">
      <tbody>
        {#each zones as zone (zone.id)}
          <tr>
            <th scope="row">{zone.name} <span class="small soft">{zone.asks}</span></th>
            <td class="number">{shareWords(zone.share)}</td>
            <td class="number">{@render outcome(zone.met, zone.target)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</div>

<style>
  th span {
    display: block;
    font-weight: 400;
  }
</style>
