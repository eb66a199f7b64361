<!-- @component The county's Box Setup form as a spreadsheet. Its children go under the grid, so that it never jumps. -->
<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import type { SetupSheet, TypeSetup } from '../../../analysis/cards/setup/sheet';
  import { ALARM_LABELS } from '../../../analysis/dispatch/words';
  import { looseKey } from '../../../plan/ids';
  import { levelIn } from '../../../plan/policy/type-names';
  import { ALARMS } from '../../../plan/schema';
  import type { Alarm } from '../../../plan/types';
  import type { Answer } from '../../state/answer.svelte';
  import { session } from '../../state/session.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import type { TypedCell } from '../../ui/sheet/cells';
  import { SheetState } from '../../ui/sheet/sheet-state.svelte';
  import Sheet from '../../ui/sheet/Sheet.svelte';
  import { performAndShow } from '../../state/perform-and-show';
  import AddFunction from './AddFunction.svelte';
  import AddNamed from './AddNamed.svelte';
  import { isFromForm, PERIODS, setupColumns, setupLines, SOURCE_LABELS, typeLabel } from './setup-rows';

  const {
    box,
    setup,
    shown,
    children,
  }: { box: string; setup: SetupSheet; shown: Answer<SetupSheet>; children: Snippet } = $props();
  const isOwn = ({ source }: TypeSetup): boolean => source === 'own';
  let show = $state(untrack(() => (setup.types.some(isOwn) ? 'own' : 'all')));
  let filter = $state('');
  // Columns and rows that were added or typed in stay while they are empty, so that nothing moves under the cursor.
  let keptFunctions = $state.raw<string[]>([]);
  let keptLevels = $state.raw<{ type: string; alarm: Alarm }[]>([]);

  const functions = $derived([...new Set([...keptFunctions, ...setup.functions])]);
  const types = $derived([
    ...setup.types,
    ...[...new Set(keptLevels.map(({ type }) => type))]
      .filter((type) => !setup.types.some((one) => one.type === type))
      .map((type): TypeSetup => ({
        ...setup.types[0],
        type,
        lower: [],
        firstAlarm: null,
        source: isOwn(setup.types[0]) ? 'default' : setup.types[0].source,
      })),
  ]);
  const columns = $derived(setupColumns(functions, setup.cards));
  const rows = $derived(
    types.flatMap((one) => {
      const kept = keptLevels.filter(({ type }) => type === one.type).map(({ alarm }) => alarm);
      const isWanted = filter
        ? looseKey(typeLabel(one.type)).includes(looseKey(filter))
        : show !== 'own' || isOwn(one) || kept.length > 0 || one.type === 'DEFAULT';
      const lines = isWanted ? setupLines(one, functions, setup.unnamedCard, kept) : [];
      const showsEveryAlarm = isOwn(one) || filter !== '' || show === 'alarms';
      return lines.filter(({ alarm }) => showsEveryAlarm || alarm === '1' || kept.includes(alarm));
    }),
  );

  function onedit(typed: TypedCell[]): Promise<void> {
    const cells = typed.map(({ row, column, text }) => ({
      type: rows[row].setup.type,
      alarm: rows[row].alarm,
      function: column > 0 ? functions[(column - 1) >> 1] : null,
      period: PERIODS[column > 0 ? (column - 1) % 2 : 0],
      text,
    }));
    keptFunctions = functions;
    keptLevels = [...keptLevels, ...cells.filter((_, i) => typed[i].row !== typed[i - 1]?.row)];
    return performAndShow(shown, 'setups.editCells', box, cells);
  }

  function onpaste(block: string[][]): boolean {
    if (!isFromForm(block, types)) return false;
    void session.perform('setups.pasteForm', box, block);
    return true;
  }

  const sheet = new SheetState(() => ({ columns, rows, onedit, onpaste }));
  const current = $derived(rows.at(sheet.active.row)?.setup);
  const selected = $derived(
    [...new Set(rows.slice(sheet.range.top, sheet.range.bottom + 1).map((row) => row.setup))].filter(isOwn),
  );
  const unusedLevels = $derived(
    ALARMS.filter((alarm) => current && !rows.some((row) => row.setup === current && row.alarm === alarm)),
  );

  async function openLevel(type: string, alarm: Alarm): Promise<void> {
    keptLevels = [...keptLevels, { type, alarm }];
    if (!looseKey(typeLabel(type)).includes(looseKey(filter))) filter = '';
    await tick();
    sheet.goTo({ row: rows.findIndex((row) => row.setup.type === type && row.alarm === alarm), column: 1 });
  }

  function addType(name: string): void {
    const { type, alarm } = levelIn(name.toUpperCase());
    void openLevel(types.find((one) => looseKey(one.type) === type)?.type ?? type, alarm);
  }

  function addFunction(fn: string): void {
    keptFunctions = [...functions, fn];
    sheet.goTo({ row: sheet.active.row, column: 1 + 2 * functions.indexOf(fn) });
  }

  function inherit(): void {
    const names = selected.map(({ type }) => type);
    void session.perform('setups.inherit', box, names);
  }
</script>

<div class="stack editor">
  <div class="row wrap">
    <Segmented
      label="Incident types to show"
      options={[
        { value: 'own', label: 'Set here' },
        { value: 'all', label: 'All types' },
        { value: 'alarms', label: 'All alarms' },
      ]}
      value={show}
      onchange={(value) => ([show, filter] = [value, ''])}
    />
    <input
      class="grow"
      type="search"
      aria-label="Find an incident type"
      placeholder="Find a type"
      bind:value={filter}
    />
    <div class="row wrap tools">
      <AddNamed label="Type" choices={[]} other="A new incident type" onadd={addType} />
      <AddNamed
        label="Alarm"
        choices={unusedLevels.map((alarm) => ALARM_LABELS[alarm])}
        onadd={(label) =>
          current && openLevel(current.type, unusedLevels.find((alarm) => ALARM_LABELS[alarm] === label) ?? '1')}
      />
      <AddFunction shown={functions} onadd={addFunction} />
      <button class="button small" title="Ctrl+D" disabled={sheet.range.bottom === 0} onclick={() => sheet.fillDown()}>
        Fill down
      </button>
      <button
        class="button small"
        title="Remove the selected types’ own rows"
        disabled={selected.length === 0}
        onclick={inherit}
      >
        Inherit
      </button>
    </div>
  </div>
  <Sheet label="Box setup" {sheet} corner="Incident type" cornerWidth={13.75}>
    {#snippet heading(index)}
      {@const {
        setup: { type, source },
        alarm,
      } = rows[index]}
      <span class="row" title={typeLabel(type)}>
        {#if alarm === '1'}
          <span class="grow clip name">{typeLabel(type)}</span>
          {#if source !== 'own'}<span class="badge">{SOURCE_LABELS[source]}</span>{/if}
        {:else}<span class="level"><span class="unseen">{typeLabel(type)}</span> {ALARM_LABELS[alarm]}</span>{/if}
      </span>
    {/snippet}
  </Sheet>
  {@render children()}
  <p class="soft small">
    Counts are totals. <em>Grey italics</em> are inherited: “Template” is Boxcard’s starting point, not the county’s policy.
    A blank night follows the day, and 0 is none. Rows pasted from a form go to the types that they name.
  </p>
</div>

<style>
  .editor {
    flex: 1 0 auto;
  }
  input {
    flex-basis: 5rem;
    min-height: 0;
  }
  .tools {
    gap: var(--space-1);
  }
  .name {
    font-size: 0.72rem;
  }
  .badge {
    font-size: 0.65rem;
  }
  .level {
    padding-left: var(--space-4);
    font-weight: 400;
  }
</style>
