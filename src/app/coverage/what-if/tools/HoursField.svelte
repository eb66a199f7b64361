<script lang="ts">
  import type { Unit } from '../../../../plan/types';
  import Segmented from '../../../ui/Segmented.svelte';

  let { staffed = $bindable() }: { staffed: Unit['staffed'] } = $props();
  const HOURS: { value: Unit['staffed']; label: string }[] = [
    { value: '', label: 'All hours' },
    { value: 'day', label: 'Only by day' },
    { value: 'night', label: 'Only by night' },
  ];
</script>

<Segmented label="Staffed" options={HOURS} value={staffed} onchange={(value) => (staffed = value)} />
