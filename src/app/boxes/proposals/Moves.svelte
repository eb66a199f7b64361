<script lang="ts">
  import type { Comparison } from '../../../analysis/compare/types';
  import { view } from '../../map/view.svelte';
  import { agencyName } from '../../state/names';
  import { amountHeading, amountText } from './amounts';
  import CollapsibleTable from '../../ui/CollapsibleTable.svelte';

  const { changes }: { changes: Comparison } = $props();

  function show(move: number): void {
    view.fit(changes.places.addresses.flatMap((group) => (group.move === move ? group.points : [])));
  }
</script>

{#if changes.moves.length > 0}
  <CollapsibleTable
    title="Box, agency and talkgroup"
    rows={changes.moves}
    keyOf={({ from, to }) => `box:${to.box || from.box}`}
    open
  >
    {#snippet head()}<th>Box</th><th class="number">{amountHeading(changes.basis)}</th>{/snippet}
    {#snippet row({ from, to, amount }, i)}
      <td>
        <button title="Show on the map" onclick={() => show(i)}>
          <strong>{from.box || 'No box'}{from.box === to.box ? '' : ` → ${to.box || 'no box'}`}</strong>
        </button>
        {#if from.agency !== to.agency}
          <p class="soft small">{agencyName(from.agency) || 'No agency'} → {agencyName(to.agency) || 'no agency'}</p>
        {/if}
        {#if from.talkgroup !== to.talkgroup}
          <p class="soft small">Talkgroup {from.talkgroup || 'none'} → {to.talkgroup || 'none'}</p>
        {/if}
      </td>
      <td class="number">{amountText(amount, changes.basis)}</td>
    {/snippet}
  </CollapsibleTable>
{/if}
