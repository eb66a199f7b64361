<!-- @component The keyboard's way to drag a unit to a station. -->
<script lang="ts">
  import { session } from '../../state/session.svelte';
  import Picker from '../../ui/Picker.svelte';
  import { stationChoices, unitChoices } from '../../ui/plan-choices';
  import type { Choosing } from './choosing.svelte';

  const { choosing }: { choosing: Choosing } = $props();
  let unit = $state('');
  let to = $state('');
  const units = $derived(unitChoices(choosing.inStation.value ?? []));

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    choosing.tryMove({ unit, to });
    [unit, to] = ['', ''];
  }
</script>

<form class="row screen-only" aria-label="Try a move of your own" onsubmit={submit}>
  <Picker label="Unit to move" placeholder="Another unit" choices={units} bind:value={unit} />
  <Picker
    label="Station to move it to"
    placeholder="To station"
    choices={stationChoices(session.plan.stations)}
    bind:value={to}
  />
  <button class="button" disabled={!to || !units.some(({ value }) => value === unit)}>Try</button>
</form>
