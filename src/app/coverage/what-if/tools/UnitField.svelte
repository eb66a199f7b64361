<script lang="ts">
  import { session } from '../../../state/session.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import { unitChoices } from '../../../ui/plan-choices';

  let { unit = $bindable() }: { unit: string } = $props();
</script>

<label class="field">
  <span>Unit</span>
  <Picker label="Unit" placeholder="Choose a unit" choices={unitChoices(session.plan.units)} bind:value={unit} />
</label>
