<!-- @component An incident's start time, the buttons that start and stop its timers, and its checklist. -->
<script lang="ts">
  import type { Timer } from '../../../plan/policy';
  import { toasts } from '../../state/toasts.svelte';
  import { updateIncident } from '../state/actions';
  import type { Incident } from '../state/board';
  import { boardTime, lastAt, stampText, timeText } from '../state/clock';
  import { store } from '../state/store.svelte';
  import type { CheckItem, Marks } from './marks';

  const { incident, timers, marks }: { incident: Incident; timers: Timer[]; marks?: Marks } = $props();
  const { id, times, ticked, underControl } = $derived(incident);
  const waiting = $derived(timers.filter(({ from }) => times[from] === null));

  const update = (values: Partial<Incident>, what: string): void => store.act(updateIncident(id, values, what));

  function backDate(input: HTMLInputElement): void {
    const dispatch = lastAt(input.value, boardTime());
    if (dispatch === null) toasts.tell('Give the start as a 24-hour time, such as 14:05.');
    else update({ times: { ...times, dispatch } }, `start time set to ${stampText(dispatch).slice(0, -3)}`);
    input.value = timeText(dispatch ?? times.dispatch);
  }

  function tick({ key, minutes, text, done }: CheckItem): void {
    const values = { ticked: done ? ticked.filter((other) => other !== key) : [...ticked, key] };
    update(values, `${minutes}-minute mark, ${done ? 'not done' : 'done'}: ${text}`);
  }
</script>

{#if marks?.items.length}
  <div class="checklist">
    {#each marks?.items ?? [] as item (item.key)}
      <label class="row" class:due={!item.done}>
        <input type="checkbox" checked={item.done} onchange={() => tick(item)} />
        {item.minutes} minutes: {item.text}
      </label>
    {/each}
  </div>
{/if}
<div class="row wrap small soft">
  <label class="row">
    Started
    <input
      inputmode="numeric"
      maxlength="5"
      value={timeText(times.dispatch)}
      onchange={(event) => backDate(event.currentTarget)}
    />
  </label>
  {#if marks?.nextAt}<span>Next mark at {timeText(marks.nextAt)}</span>{/if}
  {#each waiting as { name, from } (name)}
    {@const what = from === 'arrival' ? 'First unit on scene' : `Command asks for ${name.toLowerCase()} checks`}
    <button
      class="button small"
      onclick={() => update({ times: { ...times, [from]: boardTime() } }, what.toLowerCase())}
    >
      {what}
    </button>
  {/each}
  {#if timers.some((timer) => timer.untilUnderControl)}
    <button
      class="button small"
      aria-pressed={underControl}
      onclick={() => update({ underControl: !underControl }, underControl ? 'not under control' : 'under control')}
    >
      Under control
    </button>
  {/if}
</div>

<style>
  input:not([type]) {
    width: 3.7rem;
    min-height: 1.7rem;
    padding-block: 0;
    color: var(--ink);
  }
  .checklist label {
    padding: var(--space-1) var(--space-2);
    color: var(--ink-soft);
  }
  .checklist .due {
    background: var(--caution-soft);
    color: var(--caution);
    font-weight: 600;
  }
</style>
