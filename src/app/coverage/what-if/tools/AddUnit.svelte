<script lang="ts">
  import { FORM_FUNCTIONS } from '../../../../plan/schema';
  import type { Unit } from '../../../../plan/types';
  import { session } from '../../../state/session.svelte';
  import HoursField from './HoursField.svelte';
  import StationField from './StationField.svelte';
  import ToolForm from './ToolForm.svelte';

  let station = $state('');
  let fn = $state('Engine');
  let unit = $state('');
  let staffed = $state<Unit['staffed']>('');
  const functions = $derived([...new Set([...FORM_FUNCTIONS, ...session.plan.functions])]);
</script>

<ToolForm
  action="Add the unit"
  hint="Click the station that would house it."
  whatIf={station ? { kind: 'add-unit', unit, function: fn, station, staffed } : null}
>
  <div class="fields">
    <label class="field">
      <span>Function</span>
      <select bind:value={fn}>
        {#each functions as one (one)}<option>{one}</option>{/each}
      </select>
    </label>
    <label class="field"><span>Unit name</span><input placeholder="Optional" bind:value={unit} /></label>
  </div>
  <StationField label="At station" bind:station />
  <HoursField bind:staffed />
</ToolForm>
