<script lang="ts" module>
  import type { ZoneWeighing } from '../../analysis/zones/loads';
  import { route } from '../state/route.svelte';

  export const chosenWeighing = (): ZoneWeighing | undefined =>
    route.params.weigh === 'addresses' ? 'addresses' : undefined;
</script>

<script lang="ts">
  import { session } from '../state/session.svelte';
  import Segmented from '../ui/Segmented.svelte';

  const OPTIONS = [
    { value: '', label: 'Past calls' },
    { value: 'addresses', label: 'Addresses' },
  ];
</script>

{#if session.plan.rowCounts.calls > 0}
  <div class="row screen-only">
    <span class="grow">Count load in</span>
    <Segmented
      label="Count load in"
      options={OPTIONS}
      value={chosenWeighing() ?? ''}
      onchange={(weigh) => route.set({ weigh })}
    />
  </div>
{/if}
