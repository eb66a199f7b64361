<script lang="ts">
  import ToolForm from './ToolForm.svelte';
  import UnitField from './UnitField.svelte';

  let unit = $state('');
</script>

<ToolForm
  action="Remove the unit"
  hint="Choose the unit in the panel."
  whatIf={unit ? { kind: 'remove-unit', unit } : null}
>
  <UnitField bind:unit />
  <p class="soft small">It leaves the roster and the chiefs’ lists, as for a sale or a long repair.</p>
</ToolForm>
