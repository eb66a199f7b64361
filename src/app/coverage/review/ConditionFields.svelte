<script lang="ts">
  import { answer } from '../../state/answer.svelte';
  import { session } from '../../state/session.svelte';
  import { choose, chosenConditions } from './question';
  import WeighField from './WeighField.svelte';

  const { weighs = true }: { weighs?: boolean } = $props();
  const inUse = answer('dispatch.policy', () => []);
  const { period, type, closeStations } = $derived(chosenConditions());
</script>

<div class="fields">
  {#if weighs}<WeighField />{/if}
  <label class="field">
    <span>Time of day</span>
    <select value={period} onchange={(event) => choose({ period: event.currentTarget.value })}>
      <option value="day">Day</option>
      <option value="night">Night</option>
    </select>
  </label>
  <label class="field whole">
    <span>First alarm for</span>
    <select
      value={type ?? inUse.value?.policy.usualType}
      onchange={(event) => choose({ type: event.currentTarget.value })}
    >
      {#each session.plan.incidentTypes as one (one)}<option>{one}</option>{/each}
    </select>
  </label>
  <label class="field whole">
    <span>Leave out a station</span>
    <select value={closeStations?.[0] ?? ''} onchange={(event) => choose({ without: event.currentTarget.value })}>
      <option value="">None</option>
      {#each session.plan.stations as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  </label>
</div>

<style>
  .whole {
    grid-column: 1 / -1;
  }
</style>
