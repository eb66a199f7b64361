<!-- @component Lists what the card does not show: a far unit, one of another function, or a whole station. -->
<script lang="ts">
  import type { CardPlace, ListEntry } from '../../../analysis/cards/box-card';
  import { session } from '../../state/session.svelte';

  const { fn, places, onadd }: { fn: string; places: readonly CardPlace[]; onadd: (entry: ListEntry) => void } =
    $props();
  const free = $derived(
    session.plan.units.filter(({ unit }) => !places.some((place) => place.listed && place.unit === unit)),
  );
  const serving = $derived(free.filter((unit) => unit.function.includes(fn)));
  const groups = $derived([
    { label: `${fn} units`, options: serving.map(({ unit }) => ({ text: unit, unit, station: '' })) },
    {
      label: 'A whole station',
      options: session.plan.stations
        .filter(({ id }) => serving.some(({ station }) => station === id))
        .map(({ id, name }) => ({ text: name, unit: '', station: id })),
    },
    {
      label: 'Units of other functions',
      options: free.filter((unit) => !serving.includes(unit)).map(({ unit }) => ({ text: unit, unit, station: '' })),
    },
  ]);
  let value = $state('');

  function add(): void {
    const [unit, station] = JSON.parse(value);
    value = '';
    onadd({ unit, station });
  }
</script>

<div class="row">
  <select class="grow" aria-label="Unit or station to list" bind:value>
    <option value="">Another unit, or a whole station…</option>
    {#each groups as { label, options } (label)}
      <optgroup {label}>
        {#each options as { text, unit, station }, i (i)}<option value={JSON.stringify([unit, station])}>
            {text}
          </option>{/each}
      </optgroup>
    {/each}
  </select>
  <button class="button" disabled={!value} onclick={add}>List it</button>
</div>

<style>
  div {
    width: 100%;
  }
</style>
