<script lang="ts">
  import { shareWords } from '../../../analysis/coverage/words';
  import type { Times } from '../../../analysis/history/times';
  import { INTERVALS, type Interval } from '../../../analysis/history/types';
  import { clockText, outcomeOf, targetText } from '../../../analysis/history/words';
  import { formatCount, sentenceCase } from '../../../plan/words';
  import { route } from '../../state/route.svelte';

  const { times, chosen }: { times: Times; chosen: Interval } = $props();
  const group = $props.id();
</script>

<table class="table tight" aria-label="Recorded times">
  <thead>
    <tr>
      <th>Minutes and seconds</th>
      <th class="number">Median</th>
      <th class="number">90th<br />pct.</th>
      <th class="number">In<br />target</th>
      <th class="number">n</th>
    </tr>
  </thead>
  <tbody>
    {#each INTERVALS as interval (interval)}
      {@const figures = times.intervals[interval]}
      <tr class:chosen={interval === chosen}>
        <th scope="row">
          <label class="row">
            <input type="radio" name={group} checked={interval === chosen} onchange={() => route.set({ interval })} />
            <span>
              {sentenceCase(interval)} <span class="small soft">Target {targetText(times.targets[interval])}</span>
            </span>
          </label>
        </th>
        <td class="number">{clockText(figures.median)}</td>
        <td class="number">{clockText(figures.p90)}</td>
        <td class="number" class:danger={outcomeOf(figures, times.wanted) === 'missed'}>
          {shareWords(figures.within)}
        </td>
        <td class="number">{formatCount(figures.count)}</td>
      </tr>
    {/each}
  </tbody>
</table>
<p class="small soft">Each interval has its own percentiles, so they do not add up to the total’s.</p>

<style>
  .table th,
  .table td {
    vertical-align: middle;
  }
  .table thead th {
    vertical-align: bottom;
  }
  .chosen {
    background: var(--surface-lit);
  }
  label {
    cursor: pointer;
  }
  input {
    margin: 0;
  }
  .small.soft:is(span) {
    display: block;
    font-weight: 400;
  }
</style>
