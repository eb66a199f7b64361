<script lang="ts">
  import type { HistoryQuestion } from '../../../analysis/history/types';
  import { noShowWords, percentText } from '../../../analysis/history/words';
  import { counted, formatCount } from '../../../plan/words';
  import { figureOf } from '../../coverage/review/question';
  import { answer } from '../../state/answer.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Export from '../Export.svelte';
  import Lead from '../Lead.svelte';
  import StationCircles from './StationCircles.svelte';

  const { question }: { question: HistoryQuestion } = $props();
  const noShows = answer('history.noShows', () => [question]);
</script>

{#snippet missedOf(missed: number, alerts: number)}
  <td class="number">
    {alerts > 0 ? percentText(missed, alerts) : 'no alerts'}
    {#if alerts > 0}<span class="small soft">{formatCount(missed)} of {formatCount(alerts)}</span>{/if}
  </td>
{/snippet}

<Answered answer={noShows} waiting="Counting each company’s alerts">
  {#snippet children(value)}
    {@const { stations } = value}
    <Lead text={noShowWords(value)} covered={value.covered}>
      A company missed an alert if none of its units went en route or arrived. An alert that was cleared within
      {counted(figureOf('history.least-wait'), 'minute')} is taken as cancelled. Day is 06:00 to 18:00.
    </Lead>
    <Notes notes={value.notes} />
    {#if stations.length > 0}
      <VirtualList items={stations} label="Alerts with no turnout" keyOf={({ id }) => `station:${id}`}>
        {#snippet head()}<th>Most missed first</th><th class="number">By day</th><th class="number">
            By night
          </th>{/snippet}
        {#snippet children(row)}
          <th scope="row">{row.name}</th>
          {@render missedOf(row.dayMissed, row.dayAlerts)}
          {@render missedOf(row.nightMissed, row.nightAlerts)}
        {/snippet}
      </VirtualList>
      <Export
        name="Alerts with no turnout"
        columns={['station', 'name', 'alerts by day', 'missed by day', 'alerts by night', 'missed by night']}
        rows={() =>
          stations.map((row) => [row.id, row.name, row.dayAlerts, row.dayMissed, row.nightAlerts, row.nightMissed])}
      />
    {/if}
    <StationCircles
      title="Alerts with no turnout"
      token="series-1"
      stations={stations.map(({ id, name, dayAlerts, dayMissed, nightAlerts, nightMissed }) => ({
        id,
        share: (dayMissed + nightMissed) / (dayAlerts + nightAlerts),
        tip: `${name}\n${formatCount(dayMissed + nightMissed)} of ${counted(dayAlerts + nightAlerts, 'alert')}`,
      }))}
    />
  {/snippet}
</Answered>

<style>
  td span {
    display: block;
  }
</style>
