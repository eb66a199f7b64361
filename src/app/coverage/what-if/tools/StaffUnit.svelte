<script lang="ts">
  import type { Unit } from '../../../../plan/types';
  import HoursField from './HoursField.svelte';
  import ToolForm from './ToolForm.svelte';
  import UnitField from './UnitField.svelte';

  let unit = $state('');
  let staffed = $state<Unit['staffed']>('day');
</script>

<ToolForm
  action="Change its hours"
  hint="Choose the unit in the panel."
  whatIf={unit ? { kind: 'staff-unit', unit, staffed } : null}
>
  <UnitField bind:unit />
  <HoursField bind:staffed />
  <p class="soft small">Day is 06:00 up to 18:00.</p>
</ToolForm>
