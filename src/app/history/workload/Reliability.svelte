<script lang="ts">
  import { shareWords } from '../../../analysis/coverage/words';
  import { FEW, type HistoryQuestion } from '../../../analysis/history/types';
  import { concurrencyWords, percentText, reliabilityWords } from '../../../analysis/history/words';
  import { AREA_KINDS } from '../../../county/demand/types';
  import { formatCount } from '../../../plan/words';
  import { figureOf } from '../../coverage/review/question';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Bar from '../Bar.svelte';
  import Export from '../Export.svelte';
  import Lead from '../Lead.svelte';
  import { chosenOption } from '../question';
  import ShadedBoxes from '../ShadedBoxes.svelte';

  const KINDS = [
    { value: 'agency', label: 'Agencies' },
    { value: 'municipality', label: 'Municipalities' },
    { value: 'box', label: 'Boxes' },
  ];
  const { question }: { question: HistoryQuestion } = $props();
  const hasAgencies = $derived(new Set(session.plan.boxes.map(({ agency }) => agency)).size > 1);
  const kind = $derived(chosenOption('areas', AREA_KINDS, hasAgencies ? 'agency' : 'box'));
  const reliability = answer('history.reliability', () => [question, kind]);
  const byBox = answer('history.reliability', () => (kind === 'box' ? null : [question, 'box']));
  const shares = $derived(
    new Map(
      (kind === 'box' ? reliability : byBox).value?.areas
        .filter(({ judged }) => judged > 0)
        .map(({ id, name, took, judged }) => [id, { name, key: `box:${id}`, share: took / judged, count: judged }]),
    ),
  );
</script>

<Answered answer={reliability} waiting="Finding each call’s first due">
  {#snippet children(value)}
    {@const { total, areas } = value}
    <Lead text={reliabilityWords(value)} covered={value.covered}>
      The first due is by today’s cards. Records do not show time out of service, so such a unit counts as free.
    </Lead>
    {#if total.judged > 0}
      <Facts
        facts={[
          { name: 'Took it', value: formatCount(total.took) },
          { name: 'Busy', value: formatCount(total.busy) },
          { name: 'Sent, but stayed', value: formatCount(total.stayed) },
          { name: 'Free, not sent', value: formatCount(total.notSent) },
        ]}
      />
    {/if}
    <Notes notes={value.notes} />
    {#if total.calls > 0}
      <Segmented label="Areas" options={KINDS} value={kind} onchange={(chosen) => route.set({ areas: chosen })} />
      <p>{concurrencyWords(value)}</p>
      <VirtualList tight items={areas} label="Reliability by {kind}" keyOf={({ id }) => `${value.kind}:${id}`}>
        {#snippet head()}
          <th>Least reliable first</th>
          <th class="number">First due<br />took</th>
          <th class="number">n</th>
          <th class="number">Concurrent</th>
        {/snippet}
        {#snippet children(row)}
          <th scope="row">
            {#if row.id}<a href={route.hrefWith({ area: `${value.kind}:${row.id}` })}>
                {row.name}
              </a>{:else}{row.name}{/if}
            <Bar share={row.took / (row.judged || 1)} token={row.judged < FEW ? 'line-strong' : 'series-0'} />
          </th>
          <td class="number">{row.judged > 0 ? shareWords(row.took / row.judged) : 'not known'}</td>
          <td class="number">{formatCount(row.judged)}</td>
          <td class="number">
            {row.timed > 0 ? `${formatCount(row.concurrent)} of ${formatCount(row.timed)}` : 'not known'}
          </td>
        {/snippet}
      </VirtualList>
      <Export
        name="Reliability by {kind}"
        columns={[
          kind,
          'name',
          'calls',
          'first due known',
          'took',
          'busy',
          'sent but stayed',
          'not sent',
          'concurrent',
          'concurrent share',
        ]}
        rows={() =>
          areas.map((row) => [
            row.id,
            row.name,
            row.calls,
            row.judged,
            row.took,
            row.busy,
            row.stayed,
            row.notSent,
            row.concurrent,
            percentText(row.concurrent, row.timed),
          ])}
      />
    {/if}
    <ShadedBoxes title="Calls that the first due took" wanted={figureOf('target.percent') / 100} {shares} />
  {/snippet}
</Answered>

<style>
  th[scope] {
    width: 45%;
  }
</style>
