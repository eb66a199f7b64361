<!-- @component Lists what the card does not show: a far unit, one of another function, or a whole station. -->
<script lang="ts">
  import type { CardPlace, ListEntry } from '../../../analysis/cards/box-card';
  import { session } from '../../state/session.svelte';
  import type { Choice } from '../../ui/choices';
  import Picker from '../../ui/Picker.svelte';
  import { stationChoices, unitChoices } from '../../ui/plan-choices';

  const { fn, places, onadd }: { fn: string; places: readonly CardPlace[]; onadd: (entry: ListEntry) => void } =
    $props();
  const free = $derived(
    session.plan.units.filter(({ unit }) => !places.some((place) => place.listed && place.unit === unit)),
  );
  const serving = $derived(free.filter((unit) => unit.function.includes(fn)));
  const listing =
    (kind: keyof ListEntry) =>
    (choice: Choice): Choice => ({ ...choice, value: JSON.stringify({ unit: '', station: '', [kind]: choice.value }) });
  const choices = $derived([
    ...unitChoices(serving).map(listing('unit')),
    ...stationChoices(session.plan.stations.filter(({ id }) => serving.some(({ station }) => station === id))).map(
      listing('station'),
    ),
    ...unitChoices(free.filter((unit) => !unit.function.includes(fn))).map((choice) =>
      listing('unit')({ ...choice, detail: `Another function · ${choice.detail}` }),
    ),
  ]);
  let value = $state('');

  function add(): void {
    onadd(JSON.parse(value));
    value = '';
  }
</script>

<div class="row">
  <Picker label="Unit or station to list" placeholder="Another unit, or a whole station…" {choices} bind:value />
  <button class="button" disabled={!value} onclick={add}>List it</button>
</div>

<style>
  div {
    width: 100%;
  }
</style>
