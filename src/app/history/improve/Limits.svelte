<!-- @component The chief's limits on what is suggested. They live in the URL. -->
<script lang="ts" module>
  import type { Limits } from '../../../analysis/improvements/types';
  import { route } from '../../state/route.svelte';
  import { numberIn } from '../replay/question';

  const listIn = (param: string): string[] => route.params[param]?.split('\n') ?? [];

  export const chosenLimits = (): Limits => ({
    keptBoxes: listIn('keep'),
    keptAgencies: listIn('keepAgency'),
    mostVolunteerRuns: numberIn('mostRuns'),
    mostAid: numberIn('mostAid'),
  });
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import Chip from '../../ui/Chip.svelte';
  import { agencyName } from '../../state/names';
  import { session } from '../../state/session.svelte';
  import Picker from '../../ui/Picker.svelte';
  import { boxChoices } from '../../ui/plan-choices';
  import NumberParam from '../replay/NumberParam.svelte';

  const KINDS = { keepAgency: (id: string) => `All of ${agencyName(id)}`, keep: (id: string) => `Box ${id}` };
  const kept = $derived(
    Object.entries(KINDS).flatMap(([param, name]) => listIn(param).map((id) => ({ param, id, name: name(id) }))),
  );
  const count = $derived(kept.length + ['mostRuns', 'mostAid'].filter((param) => route.params[param]).length);
  let open = $state(untrack(() => count > 0));
  const choices = $derived([
    ...[...new Set(session.plan.boxes.map(({ agency }) => agency))]
      .filter(Boolean)
      .map((id) => ({ value: `keepAgency\n${id}`, label: KINDS.keepAgency(id) })),
    ...boxChoices(session.plan.boxes).map((one) => ({ ...one, value: `keep\n${one.value}` })),
  ]);

  function keep(value: string): void {
    const [param, id] = value.split('\n');
    if (id) route.set({ [param]: [...new Set([...listIn(param), id])].join('\n') });
  }

  const free = (param: string, id: string): void =>
    route.set({
      [param]: listIn(param)
        .filter((one) => one !== id)
        .join('\n'),
    });
</script>

<details bind:open>
  <summary class="small">
    Limits {#if count > 0}<span class="badge accent">{count} set</span>{/if}
  </summary>
  <div class="stack">
    <div class="fields">
      <NumberParam label="Most runs a year, volunteers" param="mostRuns" placeholder="No limit" />
      <NumberParam label="Most aid given a year" param="mostAid" placeholder="No limit" />
    </div>
    <label class="field">
      <span>Cards that may not change</span>
      <Picker
        label="Cards that may not change"
        placeholder="Add a box or an agency"
        {choices}
        bind:value={() => '', keep}
      />
    </label>
    <div class="row wrap">
      {#each kept as { param, id, name } (`${param} ${id}`)}<Chip
          label={name}
          onremove={() => free(param, id)}
        />{/each}
    </div>
  </div>
</details>

<style>
  details > div {
    margin-top: var(--space-2);
  }
</style>
