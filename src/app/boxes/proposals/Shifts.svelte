<script lang="ts">
  import type { Comparison, Shift } from '../../../analysis/compare/types';
  import { unitNoun } from '../../../plan/words';
  import { view } from '../../map/view.svelte';
  import { colour } from '../../state/theme.svelte';
  import { milesText } from '../../ui/format';
  import { amountHeading, amountText } from './amounts';
  import CollapsibleTable from '../../ui/CollapsibleTable.svelte';
  import { EFFECTS } from './effects';

  const { changes, onfunction }: { changes: Comparison; onfunction: (fn: string) => void } = $props();
  const { firstDue, basis, functions } = $derived(changes);

  function show(shift: number): void {
    view.fit(changes.places.addresses.flatMap((group) => (group.shift === shift ? group.points : [])));
  }

  function verdict({ effect, milesBefore, milesAfter }: Shift): string {
    if (milesBefore === null || milesAfter === null || effect === 'same') return '';
    return `${Math.abs(milesAfter - milesBefore).toFixed(2)} ${effect}`;
  }
</script>

<CollapsibleTable
  title="First-due {unitNoun(firstDue.function)}"
  rows={firstDue.shifts}
  keyOf={(_, i) => `shift:${i}`}
  open
>
  {#if functions.length > 1}
    <label class="row soft small screen-only">
      Follow the first-due
      <select value={firstDue.function} onchange={(event) => onfunction(event.currentTarget.value)}>
        {#each functions as name (name)}<option>{name}</option>{/each}
      </select>
    </label>
  {/if}
  {#snippet head()}
    <th>Unit</th><th class="number">{amountHeading(basis)}</th><th class="number">Average miles</th>
  {/snippet}
  {#snippet row(shift, i)}
    {@const { effect, fromUnit, toUnit } = shift}

    <td>
      <button title="Show on the map" onclick={() => show(i)}>
        <span class="swatch" style:color={colour(EFFECTS[effect].token)}></span>
        <strong>{fromUnit || 'None'}</strong>
        {#if fromUnit !== toUnit}<strong>→ {toUnit || 'none'}</strong>{/if}
      </button>
    </td>
    <td class="number">{amountText(shift.amount, basis)}</td>
    <td class="number" class:danger={effect === 'cut-off'}>
      {milesText(shift.milesBefore)} → {milesText(shift.milesAfter)}
      <p class="soft small">{verdict(shift)}</p>
    </td>
  {/snippet}
</CollapsibleTable>

<style>
  button {
    text-align: left;
  }
  strong {
    display: inline-block;
  }
  select {
    --control-height: 1.7rem;
    color: var(--ink);
  }
</style>
