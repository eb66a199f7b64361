<script lang="ts" module>
  import type { Weighing } from '../../county/demand/types';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import { canWeighBy, weighingOf } from '../state/weighing';

  export const chosenWeighing = (): Weighing => weighingOf(route.params.weigh, session.plan.loadWeighing);
</script>

<script lang="ts">
  import { DEMAND_NOUNS } from '../../county/demand/words';
  import { sentenceCase } from '../../plan/words';
  import Segmented from '../ui/Segmented.svelte';

  const options = $derived(
    [
      ...new Set<Weighing>([
        'calls',
        session.plan.weighing,
        session.plan.weighing === 'calls' ? 'road-miles' : 'calls',
        chosenWeighing(),
      ]),
    ]
      .filter(canWeighBy)
      .map((value) => ({ value, label: sentenceCase(DEMAND_NOUNS[value]) })),
  );
</script>

{#if options.length > 1}
  <div class="row screen-only">
    <span class="grow">Count load in</span>
    <Segmented label="Count load in" {options} value={chosenWeighing()} onchange={(weigh) => route.set({ weigh })} />
  </div>
{/if}
