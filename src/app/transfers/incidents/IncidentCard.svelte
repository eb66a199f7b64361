<script lang="ts">
  import { ALARMS, counted, ordinal } from '../../../engine/vocabulary';
  import { ALARM_LABELS } from '../../../engine/words/dispatch';
  import type { Alarm } from '../../../plan/types';
  import MapMarker from '../../map/MapMarker.svelte';
  import Pin from '../../map/Pin.svelte';
  import { answer } from '../../state/answer.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Notes from '../../ui/Notes.svelte';
  import { closeIncident, unitsOn } from '../board/actions';
  import type { Incident } from '../board/board';
  import { elapsedText, now } from '../board/clock';
  import { store } from '../board/store.svelte';
  import { commit } from './commit';
  import IncidentClock from './IncidentClock.svelte';
  import IncidentUnits from './IncidentUnits.svelte';
  import { marksOf } from './marks';

  const { incident, hasGap }: { incident: Incident; hasGap: boolean } = $props();
  const { id, label, address, type, box, ops, position } = $derived(incident);
  const units = $derived(unitsOn(store.board, id).map(({ unit }) => unit));
  const clocks = answer('incidentClocks', () => [type, units]);
  const marks = $derived(clocks.value && marksOf(incident, clocks.value, hasGap, now()));
  const due = $derived(marks?.items.filter(({ done }) => !done) ?? []);

  const isStruck = (alarm: Alarm): boolean => ALARMS.indexOf(alarm) <= ALARMS.indexOf(incident.alarm);

  function strike(alarm: Alarm): void {
    if (!isStruck(alarm)) void attempt(() => commit({ id, address, type, alarm }));
  }
</script>

<section class="card stack" aria-label={label}>
  <header class="row">
    <span class="badge danger">{id}</span>
    <h2 class="grow lead">{label}</h2>
    <strong class="lead number" role="timer" aria-label="Time since dispatch">
      {elapsedText(now() - incident.times.dispatch)}
    </strong>
  </header>
  <div class="row alarms screen-only">
    {#each ALARMS.slice(1) as alarm (alarm)}
      <button class="button" title={ALARM_LABELS[alarm]} aria-pressed={isStruck(alarm)} onclick={() => strike(alarm)}>
        {alarm === 'W' ? 'Working' : ordinal(Number(alarm))}<span class="unseen">
          {alarm === 'W' ? ' fire' : ' alarm'}
        </span>
      </button>
    {/each}
    <button class="button quiet" onclick={() => store.act(closeIncident(id))}>Close</button>
  </div>
  <Notes problem notes={incident.shortfalls} />
  <details>
    <summary class="small" class:due={due.length > 0}>
      <span aria-live="polite">
        {#if due.length > 0}{due[0].minutes} minutes: {due[0].text}{due.length > 1
            ? `, and ${due.length - 1} more`
            : ''}
        {:else}{counted(units.length, 'unit')}, start time and checklist{/if}
      </span>
    </summary>
    <div class="stack">
      <p class="small soft">
        {[type, box && `Box ${box}`, ops, counted(units.length, 'unit')].filter(Boolean).join(' · ')}
      </p>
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
    gap: var(--space-1);
  }
  .button {
    position: relative;
    flex: auto;
    padding-inline: var(--space-1);
  }
</style>
