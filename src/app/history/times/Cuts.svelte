<!-- @component One interval, group by group: hours and months in order, and the others slowest first. -->
<script lang="ts">
  import { shareWords } from '../../../analysis/coverage/words';
  import { slowestFirst } from '../../../analysis/history/order';
  import type { Times } from '../../../analysis/history/times';
  import { FEW, CUTS, type HistoryQuestion, type Interval, type Subject } from '../../../analysis/history/types';
  import { clockText, outcomeOf } from '../../../analysis/history/words';
  import { formatCount, sentenceCase } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Bar from '../Bar.svelte';
  import Export from '../Export.svelte';
  import { chosenOption } from '../question';
  import TrendChart from './TrendChart.svelte';

  const {
    question,
    subject,
    interval,
    times,
  }: { question: HistoryQuestion; subject: Subject; interval: Interval; times: Times } = $props();
  const cut = $derived(chosenOption('by', CUTS, 'station'));
  const isInTime = $derived(cut === 'hour' || cut === 'month');
  const groups = answer('history.cut', () => [question, { subject, interval, cut }]);

  function narrowedTo(id: string): string | undefined {
    if (id && cut === 'type') return route.hrefWith({ type: id });
    return id && ['agency', 'municipality', 'box'].includes(cut) ? route.hrefWith({ area: `${cut}:${id}` }) : undefined;
  }
</script>

<Section title="{interval} by">
  {#snippet actions()}
    <select aria-label="Cut by" value={cut} onchange={(event) => route.set({ by: event.currentTarget.value })}>
      {#each CUTS as one (one)}<option value={one}>
          {one === 'agency' ? 'Agency’s area' : sentenceCase(one)}
        </option>{/each}
    </select>
  {/snippet}
  <Answered answer={groups} waiting="Adding up each {cut}">
    {#snippet children(all)}
      {@const rows = isInTime ? all : slowestFirst(all)}
      {#if isInTime}<TrendChart
          {rows}
          target={times.targets[interval]}
          caption="{sentenceCase(interval)} by {cut}"
        />{/if}
      <VirtualList tight items={rows} label="{sentenceCase(interval)} by {cut}" keyOf={({ id }) => `${cut}:${id}`}>
        {#snippet head()}
          <th>{isInTime ? sentenceCase(cut) : 'Slowest first'}</th>
          <th class="number">Median</th>
          <th class="number">90th</th>
          <th class="number">In target</th>
          <th class="number">n</th>
        {/snippet}
        {#snippet children(row)}
          {@const [outcome, href] = [outcomeOf(row, times.wanted), narrowedTo(row.id)]}
          <th scope="row">
            {#if href}<a {href}>{row.name}</a>{:else}{row.name}{/if}
            <Bar share={row.within ?? 0} token={{ met: 'series-0', missed: 'series-1', few: 'line-strong' }[outcome]} />
          </th>
          <td class="number">{clockText(row.median)}</td>
          <td class="number">{clockText(row.p90)}</td>
          <td class="number">{shareWords(row.within)}</td>
          <td class="number">{formatCount(row.count)}</td>
        {/snippet}
      </VirtualList>
      <p class="small soft">
        A bar is the share in target: blue if that is enough, amber if not, and grey if n is under {FEW}.
      </p>
      <Export
        name="{sentenceCase(interval)} by {cut}"
        columns={[cut, 'name', 'n', 'median seconds', '90th percentile seconds', 'in target']}
        rows={() => rows.map((row) => [row.id, row.name, row.count, row.median, row.p90, shareWords(row.within)])}
      />
    {/snippet}
  </Answered>
</Section>

<style>
  th[scope] {
    width: 46%;
    overflow-wrap: anywhere;
  }
</style>
