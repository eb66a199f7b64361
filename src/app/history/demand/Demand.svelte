<script lang="ts">
  import { demandWords, percentText } from '../../../analysis/history/words';
  import { pointFeature } from '../../../geo/features';
  import { counted, formatCount } from '../../../plan/words';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { colour } from '../../state/theme.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Bar from '../Bar.svelte';
  import Filtered from '../Filtered.svelte';
  import Frame from '../Frame.svelte';
  import Lead from '../Lead.svelte';
  import { chosenQuestion } from '../question';
  import WeekChart from './WeekChart.svelte';

  const demand = answer('history.demand', () => (session.plan.rowCounts.calls ? [chosenQuestion()] : null));
</script>

<Filtered needs="calls">
  <Answered answer={demand} waiting="Counting the calls">
    {#snippet children(value)}
      {@const { calls, types, clusters, cellMiles } = value}
      {@const most = clusters.at(-1)?.calls ?? 0}
      <Lead text={demandWords(value)} covered={value.covered} />
      <Notes notes={value.notes} />
      {#if value.perDay !== null}<Section title="When calls come"><WeekChart week={value.week} /></Section>{/if}
      {#if calls > 0}
        <Section title="What they are">
          <VirtualList items={types} label="Calls by type">
            {#snippet head()}<th>Type</th><th class="number">Calls</th><th class="number">Share</th>{/snippet}
            {#snippet children(type)}
              <th scope="row">
                {#if type.id}<a href={route.hrefWith({ type: type.id })}>{type.name}</a>{:else}{type.name}{/if}
                <Bar share={type.calls / types[0].calls} />
              </th>
              <td class="number">{formatCount(type.calls)}</td>
              <td class="number">{percentText(type.calls, calls)}</td>
            {/snippet}
          </VirtualList>
        </Section>
      {/if}
      <MapShapes
        underStations
        shapes={clusters.map(({ lon, lat, calls }) =>
          pointFeature([lon, lat], {
            colour: colour('series-0'),
            opacity: 0.7,
            width: Math.max(1.5, Math.min(16, 3 + most) * Math.sqrt(calls / most)),
            tip: counted(calls, 'call'),
          }),
        )}
      />
      <Frame points={clusters.map(({ lon, lat }) => [lon, lat])} />
      <MapLegend
        title="Calls in each {cellMiles}-mile square"
        items={most > 0
          ? [{ label: `The largest is ${counted(most, 'call')}`, colour: colour('series-0'), mark: 'point' }]
          : []}
      />
    {/snippet}
  </Answered>
</Filtered>
