<script lang="ts">
  import type { SetupSheet } from '../../../analysis/cards/setup/sheet';
  import { ASSUMES_HYDRANTS, tankersAddedText } from '../../../analysis/dispatch/words';
  import { counted, listed } from '../../../plan/words';
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import { lowerText, typeLabel } from './setup-rows';

  const { box, setup }: { box: string; setup: SetupSheet } = $props();
  const [worst, ...more] = $derived(setup.types.filter(({ lower }) => lower.length > 0));
  const fires = $derived(setup.firesOnDefault);
  const withoutFirst = $derived(setup.types.filter((one) => one.firstAlarm).map(({ type }) => typeLabel(type)));
</script>

{#if worst}
  {@const others =
    more.length > 0
      ? ` So does ${listed(
          more.map(({ type }) => typeLabel(type)),
          2,
        )}.`
      : ''}
  <div class="row">
    <div class="grow">
      <Notes
        notes={[
          `${typeLabel(worst.type)} looks like additions: ${lowerText(worst.lower[0])}. Counts are totals, so that level adds none.${others}`,
        ]}
      />
    </div>
    <button class="button small" onclick={() => session.perform('setups.addUp', box, worst.type)}> Add them up </button>
  </div>
{/if}
{#if fires.length > 0}
  <div class="row">
    <div class="grow">
      <Notes
        notes={[
          `${fires.length > 2 ? counted(fires.length, 'kind of structure fire', 'kinds of structure fire') : listed(fires)} would get only the default response.`,
        ]}
      />
    </div>
    <button class="button small" onclick={() => session.perform('setups.setUpFires', box)}>
      Give them full responses
    </button>
  </div>
{/if}
<Notes
  notes={[
    ...(setup.silent.length > 0
      ? [`No unit is sent on the first alarm of ${listed(setup.silent.map(typeLabel), 3)}.`]
      : []),
    ...(withoutFirst.length > 0
      ? [`No first alarm is set up for ${listed(withoutFirst, 3)}, so the one shown in grey is inherited.`]
      : []),
    ...(setup.hydrantsAssumed ? [ASSUMES_HYDRANTS] : []),
    ...(setup.tankersFor > 0 ? [tankersAddedText(setup.tankersFor)] : []),
    ...setup.cardProblems.map((problem) => `${problem} Mileage order is assumed.`),
  ]}
/>
