<script lang="ts">
  import StationField from './StationField.svelte';
  import ToolForm from './ToolForm.svelte';
  import UnitField from './UnitField.svelte';

  let unit = $state('');
  let station = $state('');
</script>

<ToolForm
  action="Move the unit"
  hint="Click the station that it would move to."
  whatIf={unit && station ? { kind: 'move-unit', unit, station } : null}
>
  <UnitField bind:unit />
  <StationField label="To station" bind:station />
  <p class="soft small">Where a chief lists it by name, it keeps its place on the card.</p>
</ToolForm>
