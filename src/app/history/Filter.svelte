<!-- @component The filter that the history's views share. The choices that are seldom used fold away. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import AreaField from '../coverage/review/AreaField.svelte';
  import { answer } from '../state/answer.svelte';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import Choice from './Choice.svelte';
  import { EVERY_CALL, PRIORITY } from './question';

  /** A view that follows one function names the one that a blank choice means, and offers only those that it can follow. */
  const { usual, among }: { usual?: string; among?: readonly string[] } = $props();
  const DATES = [
    ['from', 'From'],
    ['to', 'To'],
  ];
  const choices = answer('history.choices', () => []);
  const {
    functions = [],
    priorities = [],
    types = [],
    covered,
  } = $derived(choices.value ?? ({} as Partial<NonNullable<typeof choices.value>>));
  const isSorted = $derived(session.plan.settings.emergencyPriorities.length > 0);
  const narrowed = $derived(['type', 'area', 'from', 'to'].filter((name) => route.params[name]).length);
  let open = $state(untrack(() => narrowed > 0));
  const named = (names: string[]): [string, string][] => names.map((name) => [name, name]);

  /** A year passes through 0002 and 0020 as it is typed. */
  function setDate(param: string, { value }: HTMLInputElement): void {
    if (!value.startsWith('0')) route.set({ [param]: value });
  }
</script>

<div class="stack" role="group" aria-label="Filter">
  <div class="fields">
    <Choice
      label="Units"
      param="function"
      options={[
        ['', usual ?? 'All units'],
        ...named((among ?? functions).filter((fn) => fn !== usual || route.params.function === fn)),
      ]}
    />
    <Choice
      label="Calls"
      param="calls"
      options={[
        ['', isSorted ? 'Emergencies' : 'All calls'],
        ...(isSorted ? [[EVERY_CALL, 'All calls'] as [string, string]] : []),
        ...priorities.map((one): [string, string] => [PRIORITY + one, `Priority ${one}`]),
      ]}
    />
  </div>
  <details bind:open>
    <summary class="small">
      Type, area and dates
      {#if narrowed > 0}<span class="badge accent">{narrowed} chosen</span>{/if}
    </summary>
    <div class="fields">
      <Choice label="Type" param="type" options={[['', 'All types'], ...named(types)]} />
      <AreaField />
      {#each DATES as [param, label] (param)}
        <label class="field">
          <span>{label}</span>
          <input
            type="date"
            min={covered?.stretches[0]?.from}
            max={covered?.stretches.at(-1)?.to}
            value={route.params[param] ?? ''}
            onchange={(event) => setDate(param, event.currentTarget)}
          />
        </label>
      {/each}
      {#if narrowed > 0}
        <a class="small" href={route.hrefWith({ type: '', area: '', from: '', to: '' })}>Clear these</a>
      {/if}
    </div>
  </details>
</div>

<style>
  details > div {
    margin-top: var(--space-2);
  }
</style>
