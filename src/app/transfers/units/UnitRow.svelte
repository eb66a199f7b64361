<script lang="ts">
  import { stationLabel } from '../../../plan/station-names';
  import { lights } from '../../state/hover.svelte';
  import { release, setState } from '../state/actions';
  import type { UnitState } from '../state/board';
  import { store } from '../state/store.svelte';

  const { unit, station, status }: { unit: string; station: string; status?: UnitState } = $props();
  /** The row has room for this many incidents' buttons. More are chosen from a list. */
  const MOST_BUTTONS = 3;
  const incident = $derived(status && 'incident' in status ? status.incident : null);
  const OWN_STATES = [
    { state: 'busy', text: 'Busy', name: 'Busy' },
    { state: 'out-of-service', text: 'Out', name: 'Out of service' },
    { state: 'standing-by', text: 'Stand by', name: 'Stand by in station' },
  ] as const;

  /** Pressing the button that is down lets it up, which sends the unit home. */
  const toggle = (state: UnitState, isOn: boolean): void => store.act(isOn ? release(unit) : setState(state));
</script>

<div class="row grow" role="group" aria-label={unit} {@attach lights(`station:${station}`)}>
  <span class="name grow">
    <strong class="clip" title={unit}>{unit}</strong>
    {#if status?.state === 'transferred'}<span class="small clip where">At {stationLabel(status.to)}</span>{/if}
    {#if status?.state === 'available-on-incident'}<span class="small clip where">Available</span>{/if}
  </span>
  {#if store.board.incidents.length > MOST_BUTTONS}
    <select
      aria-label="Incident"
      bind:value={
        () => incident,
        (id) => store.act(id === null ? release(unit) : setState({ state: 'committed', unit, incident: id }))
      }
    >
      <option value={null}>None</option>
      {#each store.board.incidents as { id, label } (id)}<option value={id}>#{id} {label}</option>{/each}
    </select>
  {:else}
    {#each store.board.incidents as { id, label } (id)}
      {@const isOn = incident === id}
      <button
        class="button small"
        aria-label="Incident {id}, {label}"
        title="On incident {id}, {label}"
        aria-pressed={isOn}
        onclick={() => toggle({ state: 'committed', unit, incident: id }, isOn)}
      >
        #{id}
      </button>
    {/each}
  {/if}
  {#each OWN_STATES as { state, text, name } (state)}
    {@const isOn = status?.state === state}
    <button
      class="button small"
      aria-label={name}
      title={name}
      aria-pressed={isOn}
      onclick={() => toggle({ state, unit }, isOn)}
    >
      {text}
    </button>
  {/each}
</div>

<style>
  div {
    gap: var(--space-1);
    padding-right: 3px;
  }
  .name {
    display: grid;
    line-height: 1.15;
  }
  .where {
    color: var(--accent);
  }
  select {
    --control-height: 1.9rem;
    width: 5rem;
    padding: 0 var(--space-1);
  }
  .button {
    --control-height: 1.9rem;
    padding-inline: 0.4rem;
  }
  .button[aria-pressed='true'],
  .button[aria-pressed='true']:hover:not(:disabled) {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
