<script lang="ts">
  import { stationLabel } from '../../../../engine/vocabulary';
  import { session } from '../../../state/session.svelte';

  let { unit = $bindable() }: { unit: string } = $props();
</script>

<label class="field">
  <span>Unit</span>
  <select bind:value={unit}>
    <option value="">Choose a unit</option>
    {#each session.plan.units as row (row.unit)}
      <option value={row.unit}>{row.unit}, at {stationLabel(row.station)}</option>
    {/each}
  </select>
</label>
