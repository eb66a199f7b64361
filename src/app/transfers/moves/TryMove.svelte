<!-- @component The keyboard's way to drag a unit to a station. -->
<script lang="ts">
  import { stationLabel } from '../../../engine/vocabulary';
  import { session } from '../../state/session.svelte';
  import type { Choosing } from './choosing.svelte';

  const { choosing }: { choosing: Choosing } = $props();
  let unit = $state('');
  let to = $state('');

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    choosing.tryMove({ unit, to });
    [unit, to] = ['', ''];
  }
</script>

<form class="row screen-only" aria-label="Try a move of your own" onsubmit={submit}>
  <select class="grow" aria-label="Unit to move" required bind:value={unit}>
    <option value="">Another unit</option>
    {#each choosing.inStation.value ?? [] as one (one.unit)}<option>{one.unit}</option>{/each}
  </select>
  <select class="grow" aria-label="Station to move it to" required bind:value={to}>
    <option value="">To station</option>
    {#each session.plan.stations as { id } (id)}<option value={id}>{stationLabel(id)}</option>{/each}
  </select>
  <button class="button">Try</button>
</form>
