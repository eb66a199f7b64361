<script lang="ts">
  import StationField from './StationField.svelte';
  import ToolForm from './ToolForm.svelte';

  let station = $state('');
</script>

<ToolForm
  action="Close the station"
  hint="Click the station to close."
  whatIf={station ? { kind: 'close-station', station } : null}
>
  <StationField label="Station" bind:station />
  <p class="soft small">Its units leave the roster and the chiefs’ lists. To keep one, move it first.</p>
</ToolForm>
