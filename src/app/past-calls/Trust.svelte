<!-- @component How well the replay of the adopted plan matches the record. It comes before any other figure. -->
<script lang="ts">
  import type { Match } from '../../analysis/replay/types';
  import {
    firstUnit,
    matchRows,
    matchWords,
    sameRunsWords,
    TRUST_LABELS,
    trustAdvice,
  } from '../../analysis/replay/words';
  import { sentenceCase } from '../../plan/words';
  import { hrefTo } from '../state/route.svelte';

  const { match, open = false }: { match: Match | null; open?: boolean } = $props();
</script>

<div class="card stack {match?.verdict}" role="group" aria-label="Match with the record">
  <p class="small">{matchWords(match)}</p>
  {#if match}
    <details {open}>
      <summary class="small">Match with the record <span class="badge">{TRUST_LABELS[match.verdict]}</span></summary>
      <table class="table tight small" aria-label="The record and the replay">
        <thead>
          <tr>
            <th>{sentenceCase(firstUnit(match.function))}</th><th class="number">Record</th><th class="number">
              Replay
            </th>
          </tr>
        </thead>
        <tbody>
          {#each matchRows(match) as [name, recorded, replayed] (name)}
            <tr><th scope="row">{name}</th><td class="number">{recorded}</td><td class="number">{replayed}</td></tr>
          {/each}
        </tbody>
      </table>
      <p class="small soft">
        {sameRunsWords(match)}
        {trustAdvice(match)}
        {#if !match.isFitted}<a href={hrefTo('history', { view: 'model' })}>Fit the travel model</a>{/if}
      </p>
    </details>
  {/if}
</div>

<style>
  .card {
    border-left: 4px solid var(--caution);
  }
  .close {
    border-left-color: var(--good);
  }
  .poor {
    border-left-color: var(--danger);
  }
  .table th[scope] {
    font-weight: 400;
  }
  details > p {
    margin-top: var(--space-2);
  }
</style>
