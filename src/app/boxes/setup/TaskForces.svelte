<!-- @component The task forces of a box, or with `*` the county-wide teams. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ForceColumn } from '../../../analysis/cards/setup/task-forces';
  import { counted } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import Notes from '../../ui/Notes.svelte';
  import type { SheetColumn, SheetRow, TypedCell } from '../../ui/sheet/cells';
  import { SheetState } from '../../ui/sheet/sheet-state.svelte';
  import Sheet from '../../ui/sheet/Sheet.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import ChooseOnMap from '../ChooseOnMap.svelte';
  import { performAndShow } from '../../state/perform-and-show';
  import AddFunction from './AddFunction.svelte';
  import { countText, SOURCE_LABELS } from './setup-rows';

  const { box, chooser }: { box: string; chooser: Snippet } = $props();
  const shown = answer('setups.taskForces', () => [box]);
  const forces = $derived(shown.value?.forces ?? []);
  let keptFunctions = $state.raw<string[]>([]);
  const functions = $derived([...new Set([...keptFunctions, ...(shown.value?.functions ?? [])])]);
  const columns = $derived<(SheetColumn & { id: ForceColumn })[]>([
    { id: 'name', label: 'Name', width: 11 },
    { id: 'run_card', label: 'Run card', width: 7, choices: shown.value?.cards },
    ...functions.map((fn) => ({
      id: { function: fn },
      label: fn,
      width: Math.max(2.8, fn.length * 0.48 + 0.5),
      count: true,
    })),
    { id: 'units', label: 'Fixed units', width: 11 },
    { id: 'stations', label: 'Fixed stations', width: 8 },
    { id: 'brings', label: 'Also brings', width: 11, choices: forces.map(({ name }) => name) },
    { id: 'box', label: 'Boxes', width: 11 },
  ]);
  const rows = $derived<SheetRow[]>([
    ...forces.map((force, i) => ({
      key: String(i),
      inherited: force.source !== 'own',
      cells: columns.map(({ id }) => {
        if (typeof id === 'object') return { text: countText(force.counts, id.function) };
        return {
          text: [force[id]].flat().join('; ').replace(/^\*$/, 'All boxes'),
          hint: id === 'run_card' ? 'Mileage order' : '',
        };
      }),
    })),
    { key: String(forces.length), cells: [{ text: '', hint: 'Type a name to add one' }] },
  ]);
  const ownCount = $derived(forces.filter(({ source }) => source === 'own').length);

  function onedit(typed: TypedCell[]): Promise<void> {
    const cells = typed.map(({ row, column, text }) => ({ row, column: columns[column].id, text }));
    keptFunctions = functions;
    return performAndShow(shown, 'setups.editTaskForces', box, cells);
  }
  const sheet = new SheetState(() => ({ columns, rows, onedit, grows: true }));

  function addFunction(fn: string): void {
    keptFunctions = [...functions, fn];
    sheet.goTo({
      row: sheet.active.row,
      column: columns.findIndex(({ id }) => typeof id === 'object' && id.function === fn),
    });
  }

  const remove = (): Promise<void> => onedit([{ row: sheet.active.row, column: 0, text: '' }]);
</script>

<ChooseOnMap />
<div class="row wrap" aria-busy={shown.loading}>
  {@render chooser()}
  <p class="grow">
    {#if shown.value}{ownCount > 0 ? counted(ownCount, box === '*' ? 'county-wide team' : 'task force') : 'None'} set here,
      and {forces.length - ownCount || 'none'} inherited.{/if}
  </p>
  <div class="row">
    <AddFunction shown={functions} onadd={addFunction} />
    <button class="button small" disabled={forces[sheet.active.row]?.source !== 'own'} onclick={remove}>Remove</button>
  </div>
</div>
{#if shown.error}<Notes problem notes={[shown.error]} />
{:else if !shown.value}<Spinner text="Reading the task forces" />
{:else}
  <Sheet label="Task forces" {sheet} corner="From" cornerWidth={5.8}>
    {#snippet heading(index)}
      {@const source = forces[index]?.source}
      {#if source === 'own'}Here{:else if source}<span class="badge">{SOURCE_LABELS[source]}</span>{:else}<span
          class="soft"
        >
          New
        </span>{/if}
    {/snippet}
  </Sheet>
  <p class="soft small">
    A task force adds its counts to what is already on the incident. Fixed units and stations always come, and are not
    replaced; put semicolons between them. Typing into an <em>inherited</em> one makes a version of it here. “Template” is
    Boxcard’s starting point, not the county’s policy.
  </p>
{/if}
