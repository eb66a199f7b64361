<script lang="ts">
  import { stationLabel } from '../../../engine/vocabulary';
  import { lights } from '../../state/hover.svelte';
  import { release, setState } from '../board/actions';
  import type { UnitState } from '../board/board';
  import { store } from '../board/store.svelte';

  const { unit, station, status }: { unit: string; station: string; status?: UnitState } = $props();
  const OWN_STATES = [
    { state: 'busy', text: 'Busy', name: 'Busy' },
    { state: 'out-of-service', text: 'Out', name: 'Out of service' },
    { state: 'standing-by', text: 'Stand by', name: 'Stand by in station' },
  ] as const;

  /** Pressing the button that is down lets it up, which sends the unit home. */
  const toggle = (state: UnitState, isOn: boolean): void => store.act(isOn ? release(unit) : setState(state));
</script>

<div class="row wrap" role="group" aria-label={unit} {@attach lights(`station:${station}`)}>
  <span class="name">
    <strong>{unit}</strong>
    {#if status?.state === 'transferred'}<span class="badge accent">At {stationLabel(status.to)}</span>{/if}
    {#if status?.state === 'available-on-incident'}<span class="badge good">Available</span>{/if}
  </span>
  {#each store.board.incidents as { id, label } (id)}
    {@const isOn = status !== undefined && 'incident' in status && status.incident === id}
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
    padding: 0.15rem 0;
  }
  .name {
    flex: 1 1 6rem;
  }
  .button {
    --control-height: 1.9rem;
    padding-inline: var(--space-2);
  }
  .button[aria-pressed='true'],
  .button[aria-pressed='true']:hover:not(:disabled) {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
