<!-- @component One of the plan's tables, of any length. Arrow keys move, and Enter or a double click edits a cell. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { TableQuery } from '../../../engine/questions/plan/tables';
  import { choiceLabel } from '../../../plan/choice-labels';
  import type { ColumnSpec } from '../../../plan/schema';
  import type { Role } from '../../../plan/types';
  import { counted, formatCount } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { remInPixels, rowsInSight } from '../../ui/rows-in-sight';
  import CellInput from './CellInput.svelte';
  import { setCells, tableSpec } from './edit-rows';

  const ROW_REM = 1.9;
  /** Browsers cap an element's height. Past this many rows, the rest are found by searching or sorting. */
  const MOST_ROWS = 500_000;
  const COUNTS: ColumnSpec = { name: 'counts', label: 'Units', type: 'list' };

  interface Props {
    role: Role;
    filter: string;
    /** The index in the plan's table of the row that has the cursor. */
    selected: number | null;
  }
  let { role, filter, selected = $bindable() }: Props = $props();
  const id = $props.id();
  let grid: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let sort = $state<TableQuery['sort']>(null);
  let cursor = $state({ row: -1, column: 0 });
  let editing = $state(false);

  const columns = $derived([...tableSpec(role).columns, ...(tableSpec(role).counts ? [COUNTS] : [])]);
  const sight = $derived(rowsInSight(scrollTop, height, ROW_REM));
  const page = answer('plan.tableRows', () => [{ role, filter, sort }, sight.start, sight.end]);
  const { total, start, rows, longest } = $derived(page.value ?? { total: 0, start: 0, rows: [], longest: {} });
  const widths = $derived(
    columns.map(
      ({ name, label }) => `${Math.min(20, 1.8 + 0.55 * Math.max(label.length * 0.85, longest[name] ?? 0))}rem`,
    ),
  );
  const current = $derived(rows[cursor.row - start]);

  $effect(() => {
    void [filter, sort];
    [grid.scrollTop, cursor] = [0, { row: -1, column: 0 }];
  });
  $effect(() => {
    if (current || cursor.row < 0 || cursor.row >= total) selected = current?.index ?? null;
  });

  async function moveTo(row: number, column: number): Promise<void> {
    editing = false;
    cursor = { row: Math.max(0, Math.min(total - 1, row)), column: Math.max(0, Math.min(columns.length - 1, column)) };
    const rowPixels = ROW_REM * remInPixels();
    grid.scrollTop = Math.max((cursor.row + 2) * rowPixels - height, Math.min(grid.scrollTop, cursor.row * rowPixels));
    await tick();
    document.getElementById(`${id}-cursor`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function onkeydown(event: KeyboardEvent): void {
    const field = event.target as HTMLInputElement;
    if (editing) {
      if (event.key === 'Escape') field.value = current.cells[columns[cursor.column].name];
      if (event.key === 'Escape' || event.key === 'Enter') grid.focus();
      return;
    }
    if (field !== grid) return;
    const pageRows = Math.floor(height / ROW_REM / remInPixels()) - 2;
    const down = { ArrowDown: 1, ArrowUp: -1, PageDown: pageRows, PageUp: -pageRows, End: total, Home: -total }[
      event.key
    ];
    const across = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (down || across) void moveTo(cursor.row + (down ?? 0), cursor.column + (across ?? 0));
    else if (event.key === 'Enter' || event.key === 'F2') editing = Boolean(current);
    else return;
    event.preventDefault();
  }

  function focusEditor(cell: HTMLElement): void {
    const field = cell.querySelector<HTMLInputElement>('input, select');
    field?.focus();
    field?.select?.();
    field?.addEventListener('blur', () => setTimeout(() => (editing = false)));
  }

  function sortBy(column: string): void {
    sort =
      sort?.column !== column ? { column, descending: false } : sort.descending ? null : { column, descending: true };
  }
</script>

<div
  class="grid"
  bind:this={grid}
  bind:clientHeight={height}
  role="grid"
  tabindex="0"
  aria-label={tableSpec(role).label}
  aria-rowcount={total + 1}
  aria-activedescendant={current && `${id}-cursor`}
  style:--columns={widths.join(' ')}
  style:--row="{ROW_REM}rem"
  onscroll={() => (scrollTop = grid.scrollTop)}
  {onkeydown}
>
  <div class="head" role="row">
    {#each columns as { name, label } (name)}
      {@const order = sort?.column !== name ? undefined : sort.descending ? 'descending' : 'ascending'}
      <div role="columnheader" aria-sort={order}>
        <button onclick={() => sortBy(name)}>{label}{order ? (order === 'ascending' ? ' ↑' : ' ↓') : ''}</button>
      </div>
    {/each}
  </div>
  <div
    role="rowgroup"
    style:height="{Math.min(total, MOST_ROWS) * ROW_REM}rem"
    style:padding-top="{Math.min(start, total) * ROW_REM}rem"
  >
    {#each rows as { index, cells }, i (index)}
      <div role="row" aria-rowindex={start + i + 2} aria-selected={start + i === cursor.row}>
        {#each columns as column, c (column.name)}
          {@const here = start + i === cursor.row && c === cursor.column}
          {#if here && editing && column !== COUNTS}
            <div role="gridcell" id="{id}-cursor" class="editor" {@attach focusEditor}>
              <CellInput
                {column}
                label={column.label}
                value={cells[column.name]}
                onchange={(text) => setCells(role, index, { [column.name]: text })}
              />
            </div>
          {:else}
            <!-- svelte-ignore a11y_interactive_supports_focus, a11y_click_events_have_key_events (The grid has the focus and takes the keys.) -->
            <div
              role="gridcell"
              id={here ? `${id}-cursor` : undefined}
              class:here
              onclick={() => moveTo(start + i, c)}
              ondblclick={() => (editing = true)}
            >
              {choiceLabel(column.name, cells[column.name])}
            </div>
          {/if}
        {/each}
      </div>
    {/each}
  </div>
</div>
<p class="soft small" role="status">
  {#if page.value && total === 0}{filter ? 'No row fits that.' : 'This table is empty.'}
  {:else}{counted(total, 'row')}. Click one to see it on the map. Double-click a cell, or press Enter, to edit it.{/if}
  {#if total > MOST_ROWS}Search or sort to reach those past the first {formatCount(MOST_ROWS)}.{/if}
</p>

<style>
  .grid {
    flex: 1 1 0 !important;
    min-height: 14rem;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
    overflow-anchor: none;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--columns);
    width: max-content;
    min-width: 100%;
    height: var(--row);
    border-bottom: 1px solid var(--line);
    line-height: calc(var(--row) - 1px);
  }
  [role='row'] > div {
    padding: 0 var(--space-2);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .head {
    position: sticky;
    top: 0;
    background: var(--surface-sunken);
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 560;
  }
  [aria-selected='true'] {
    background: var(--surface-lit);
  }
  .here {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  [role='row'] > .editor {
    --control-height: 0;
    display: grid;
    padding: 0;
    line-height: 1;
  }
</style>
