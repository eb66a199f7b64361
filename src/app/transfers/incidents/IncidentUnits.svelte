<script lang="ts">
  import { ALARM_LABELS } from '../../../analysis/dispatch/words';
  import { isLevel } from '../../../plan/alarms';
  import { lights } from '../../state/hover.svelte';
  import { session } from '../../state/session.svelte';
  import Picker from '../../ui/Picker.svelte';
  import { unitChoices } from '../../ui/plan-choices';
  import { release, setState, unitsOn } from '../state/actions';
  import { namesIn } from '../state/status';
  import { store } from '../state/store.svelte';

  const { incident }: { incident: number } = $props();
  const units = $derived(unitsOn(store.board, incident));
  const taken = $derived(
    new Set([...namesIn(store.board, 'committed', 'out-of-service'), ...units.map(({ unit }) => unit)]),
  );
  const stationOf = (name: string): string | undefined => session.plan.units.find(({ unit }) => unit === name)?.station;
  const waveName = (wave = ''): string => (isLevel(wave) ? ALARM_LABELS[wave] : wave);
  let adding = $state('');

  function add(event: SubmitEvent): void {
    event.preventDefault();
    store.act(setState({ state: 'committed', unit: adding, incident }));
    adding = '';
  }
</script>

<div>
  {#each units as state (state.unit)}
    {@const { unit } = state}
    {@const available = state.state === 'available-on-incident'}
    <div class="row small" role="group" aria-label={unit} {@attach lights(`station:${stationOf(unit)}`)}>
      <span class="grow clip"><strong>{unit}</strong> <span class="soft">{waveName(state.alarm)}</span></span>
      <button class="button small" onclick={() => store.act(release(unit))}>Release</button>
      <button
        class="button small"
        title="Available on incident: it can be dispatched, and is not moved"
        aria-pressed={available}
        onclick={() => store.act(setState({ ...state, state: available ? 'committed' : 'available-on-incident' }))}
      >
        Available
      </button>
      <button
        class="button small"
        aria-label="Out of service"
        title="Out of service"
        onclick={() => store.act(setState({ state: 'out-of-service', unit }))}
      >
        Out
      </button>
    </div>
  {/each}
  <form class="row" onsubmit={add}>
    <Picker
      label="Unit to add"
      placeholder="Add a unit"
      choices={unitChoices(session.plan.units.filter(({ unit }) => !taken.has(unit)))}
      bind:value={adding}
    />
    <button class="button" disabled={!adding || taken.has(adding)}>Add</button>
  </form>
</div>

<style>
  [role='group'] {
    gap: var(--space-1);
    padding: 0.15rem 0;
  }
  .button {
    padding-inline: var(--space-2);
  }
  form {
    margin-top: var(--space-1);
  }
</style>
