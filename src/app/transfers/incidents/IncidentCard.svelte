<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { ALARM_LABELS } from '../../../analysis/dispatch/words';
  import { isUpTo } from '../../../plan/alarms';
  import { ALARMS } from '../../../plan/schema';
  import { counted, listed, ordinal } from '../../../plan/words';
  import MapMarker from '../../map/MapMarker.svelte';
  import Pin from '../../map/Pin.svelte';
  import { answer } from '../../state/answer.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Popover from '../../ui/Popover.svelte';
  import TaskForceChoices from '../../ui/TaskForceChoices.svelte';
  import { closeIncident, unitsOn } from '../state/actions';
  import type { Incident } from '../state/board';
  import { elapsedText, now } from '../state/clock';
  import { isSmallCall } from '../state/status';
  import { store } from '../state/store.svelte';
  import { commit } from './commit';
  import IncidentClock from './IncidentClock.svelte';
  import IncidentUnits from './IncidentUnits.svelte';
  import { marksOf } from './marks';

  const { incident, hasGap }: { incident: Incident; hasGap: boolean } = $props();
  const { id, label, address, type, box, ops, position, warnings } = $derived(incident);
  const units = $derived(unitsOn(store.board, id).map(({ unit }) => unit));
  const clocks = answer('transfers.incidentClocks', () => [type, units]);
  const marks = $derived(clocks.value && marksOf(incident, clocks.value, hasGap, now()));
  const due = $derived(marks?.items.filter(({ done }) => !done) ?? []);
  const hasAlarms = $derived(!isSmallCall(store.board, incident) || clocks.value?.isStructureFire);

  const isCalled = (name: string): boolean => unitsOn(store.board, id).some(({ alarm }) => alarm === name);
</script>

<section class="card stack" aria-label={label}>
  <header class="row">
    <span class="badge danger">{id}</span>
    <h2 class="grow lead">{label}</h2>
    <strong class="lead number" role="timer" aria-label="Time since dispatch">
      {elapsedText(now() - incident.times.dispatch)}
    </strong>
    <button class="button small close" onclick={() => store.act(closeIncident(id))}>Close</button>
  </header>
  {#if incident.call !== undefined}
    <p class="small soft clip" title={units.join(', ')}>{type}: {listed(units, 4) || 'no units'}</p>
  {/if}
  {#if hasAlarms}
    <div class="row alarms screen-only">
      {#each ALARMS.slice(1) as alarm (alarm)}
        <button
          class="button"
          title={ALARM_LABELS[alarm]}
          aria-pressed={isUpTo(alarm, incident.alarm)}
          onclick={() => attempt(() => commit(store, { id, address, type, alarm }))}
        >
          {alarm === 'W' ? 'Working' : ordinal(Number(alarm))}<span class="unseen">
            {alarm === 'W' ? ' fire' : ' alarm'}
          </span>
        </button>
      {/each}
      <Popover>
        {#snippet button()}<Plus />Task force{/snippet}
        <TaskForceChoices
          {box}
          {isCalled}
          onchoose={(taskForce) => attempt(() => commit(store, { id, address, type, taskForce }))}
        />
      </Popover>
    </div>
  {/if}
  <Notes notes={incident.assumed} />
  <Notes problem notes={incident.shortfalls} />
  <details>
    <summary class="small" class:due={due.length > 0}>
      <span aria-live="polite">
        {#if due.length > 0}{due[0].minutes} minutes: {due[0].text}{due.length > 1
            ? `, and ${due.length - 1} more`
            : ''}
        {:else}{counted(units.length, 'unit')}{warnings.length > 0 ? `, ${counted(warnings.length, 'warning')}` : ''},
          start time and checklist{/if}
      </span>
    </summary>
    <div class="stack">
      <p class="small soft">
        {[type, box && `Box ${box}`, ops, counted(units.length, 'unit')].filter(Boolean).join(' · ')}
      </p>
      <Notes notes={warnings} />
      <IncidentClock {incident} timers={clocks.value?.timers ?? []} {marks} />
      <IncidentUnits incident={id} />
    </div>
  </details>
</section>
{#if position}<MapMarker {position}>
    <Pin incident label={store.board.incidents.length > 1 ? String(id) : ''} />
  </MapMarker>{/if}

<style>
  section {
    gap: var(--space-1);
    padding-block: var(--space-2) var(--space-1);
    border-left: 3px solid var(--danger);
  }
  h2 {
    font-weight: 650;
  }
  summary {
    padding: var(--space-1);
    border-radius: var(--radius);
  }
  .due {
    background: var(--caution-soft);
    color: var(--caution);
    font-size: var(--text-body);
  }
  details[open] {
    padding-bottom: var(--space-2);
  }
  .alarms {
    gap: 0.2rem;
  }
  .alarms > :global(.button) {
    --control-height: 1.9rem;
    position: relative;
    flex: auto;
    gap: 0.1rem;
    padding-inline: 0.2rem;
  }
  .close {
    padding-inline: var(--space-2);
  }
</style>
