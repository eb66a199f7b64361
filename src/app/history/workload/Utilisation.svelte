<script lang="ts">
  import type { HistoryQuestion } from '../../../analysis/history/types';
  import type { UnitLoad } from '../../../analysis/history/utilisation';
  import { percentText, workloadWords } from '../../../analysis/history/words';
  import { groupBy } from '../../../plan/group';
  import { HOUR } from '../../../plan/stamps';
  import { formatCount } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Bar from '../Bar.svelte';
  import Export from '../Export.svelte';
  import Lead from '../Lead.svelte';
  import StationCircles from './StationCircles.svelte';

  const { question }: { question: HistoryQuestion } = $props();
  const workload = answer('history.workload', () => [question]);
  const shareText = ({ utilisation }: UnitLoad): string =>
    utilisation === null ? 'not known' : percentText(utilisation);
</script>

<Answered answer={workload} waiting="Adding up each unit’s time">
  {#snippet children(value)}
    {@const { units } = value}
    <Lead text={workloadWords(value)} covered={value.covered}>
      The filter chooses the units. Their time counts every call in the dates, from dispatch to clearing.
      {#if units.some(({ station }) => !station)}Units with no station are not on the map.{/if}
    </Lead>
    <Notes notes={value.notes} />
    {#if units.length > 0}
      <VirtualList
        items={units}
        label="Utilisation"
        keyOf={({ station, unit }) => (station ? `station:${station}` : `unit:${unit}`)}
      >
        {#snippet head()}
          <th>Busiest first</th>
          <th class="number">Runs</th>
          <th class="number">Hours</th>
          <th class="number">Of its time</th>
        {/snippet}
        {#snippet children(row)}
          <th scope="row">{row.name}<Bar share={row.seconds / (units[0].seconds || 1)} /></th>
          <td class="number">{formatCount(row.runs)}</td>
          <td class="number">{row.timed > 0 ? formatCount(row.seconds / HOUR) : ''}</td>
          <td class="number">{shareText(row)}</td>
        {/snippet}
      </VirtualList>
      <Export
        name="Utilisation"
        columns={['unit', 'station', 'runs', 'runs in the filter', 'runs timed', 'seconds on calls', 'utilisation']}
        rows={() =>
          units.map((row) => [row.unit, row.station, row.runs, row.chosen, row.timed, row.seconds, shareText(row)])}
      />
    {/if}
    <StationCircles
      title="Each station’s busiest unit"
      token="series-0"
      stations={[...groupBy(units, ({ station }) => station)].map(([id, own]) => ({
        id,
        share: own[0].utilisation ?? 0,
        tip: own.map((row) => `${row.name}: ${shareText(row)}`).join('\n'),
      }))}
    />
  {/snippet}
</Answered>

<style>
  th[scope] {
    width: 45%;
  }
</style>
