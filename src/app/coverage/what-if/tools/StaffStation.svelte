<script lang="ts">
  import type { Period } from '../../../../plan/types';
  import Segmented from '../../../ui/Segmented.svelte';
  import StationField from './StationField.svelte';
  import ToolForm from './ToolForm.svelte';

  const PERIODS: { value: Period; label: string }[] = [
    { value: 'day', label: 'By day' },
    { value: 'night', label: 'By night' },
  ];
  let station = $state('');
  let period = $state<Period>('day');
</script>

<ToolForm
  action="Staff the station"
  hint="Click the station that would keep a crew."
  whatIf={station ? { kind: 'staff-station', station, period } : null}
>
  <StationField label="Station" bind:station />
  <Segmented label="When" options={PERIODS} value={period} onchange={(value) => (period = value)} />
  <p class="soft small">
    A crew waits in the station. It always turns out, as quickly as your other staffed stations do.
  </p>
</ToolForm>
