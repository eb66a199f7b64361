<script lang="ts">
  import type { AidCounts, RecordedAid } from '../../../analysis/history/aid';
  import { recordedAidWords } from '../../../analysis/history/words';
  import { formatCount } from '../../../plan/words';
  import { flowKey } from '../../coverage/review/aid/flow-key';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Export from '../Export.svelte';
  import Filtered from '../Filtered.svelte';
  import Lead from '../Lead.svelte';
  import { chosenOption, chosenQuestion } from '../question';
  import AidMap from './AidMap.svelte';

  const LISTS = [
    { value: 'agencies', label: 'Each agency' },
    { value: 'pairs', label: 'Who helped whom' },
  ];
  const aid = answer('history.aid', () => (session.plan.rowCounts['unit-runs'] ? [chosenQuestion()] : null));
  const list = $derived(chosenOption('aid', ['agencies', 'pairs']));
  const nameIn = ({ agencies }: RecordedAid, id: string): string => agencies.find((one) => one.id === id)?.name ?? id;
</script>

{#snippet besideCards({ sent, implied }: AidCounts)}
  <td class="number">{formatCount(sent)} <span class="small soft">cards {formatCount(implied)}</span></td>
{/snippet}

<Filtered>
  <Answered answer={aid} waiting="Adding up the aid">
    {#snippet children(value)}
      <Lead text={recordedAidWords(value)} covered={value.covered}>
        A call counts once for each agency that was sent, and the cards are today’s.
      </Lead>
      {#if !value.isOneAgency}<Notes notes={value.notes} />{/if}
      {#if value.flows.length > 0}
        <Segmented label="List" options={LISTS} value={list} onchange={(chosen) => route.set({ aid: chosen })} />
        {#if list === 'agencies'}
          <VirtualList items={value.agencies.toSorted((a, b) => b.given.sent - a.given.sent)} label="Aid by agency">
            {#snippet head()}<th>Agency</th><th class="number">Gave</th><th class="number">Received</th>{/snippet}
            {#snippet children(row)}
              <th scope="row">{row.name}</th>
              {@render besideCards(row.given)}
              {@render besideCards(row.received)}
            {/snippet}
          </VirtualList>
        {:else}
          <VirtualList items={value.flows} label="Aid between agencies" keyOf={flowKey}>
            {#snippet head()}
              <th>Most first</th>
              <th class="number">Sent</th>
              <th class="number">Arrived</th>
              <th class="number">Cards</th>
            {/snippet}
            {#snippet children(row)}
              <th scope="row">
                {nameIn(value, row.giver)} <span class="small soft">to {nameIn(value, row.receiver)}</span>
              </th>
              <td class="number">{formatCount(row.sent)}</td>
              <td class="number">{formatCount(row.arrived)}</td>
              <td class="number">{formatCount(row.implied)}</td>
            {/snippet}
          </VirtualList>
        {/if}
        <Export
          name="Recorded mutual aid"
          columns={['giver', 'receiver', 'calls sent to', 'calls arrived at', 'calls by the cards']}
          rows={() =>
            value.flows.map((row) => [
              nameIn(value, row.giver),
              nameIn(value, row.receiver),
              row.sent,
              row.arrived,
              row.implied,
            ])}
        />
      {/if}
      <AidMap aid={value} />
    {/snippet}
  </Answered>
</Filtered>

<style>
  th span,
  td span {
    display: block;
    font-weight: 400;
  }
</style>
