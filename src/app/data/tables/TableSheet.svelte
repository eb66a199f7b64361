<!-- @component One of the plan's tables, of any length, in a sheet. Only the rows in sight are asked for. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { TableQuery, TableRow } from '../../../engine/questions/plan/tables';
  import { choiceLabel } from '../../../plan/choice-labels';
  import type { ColumnSpec } from '../../../plan/schema';
  import type { Role } from '../../../plan/types';
  import { counted, formatCount } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { performAndShow } from '../../state/perform-and-show';
  import type { SheetColumn, SheetRows, TypedCell } from '../../ui/sheet/cells';
  import { SheetState } from '../../ui/sheet/sheet-state.svelte';
  import Sheet from '../../ui/sheet/Sheet.svelte';
  import { tableSpec } from './edit-rows';

  /** Browsers cap an element's height. Past this many rows, the rest are found by searching or sorting. */
  const MOST_ROWS = 500_000;
  /** Rows are asked for in steps, so that a small scroll asks for nothing. */
  const STEP = 20;
  const COUNTS: ColumnSpec = { name: 'counts', label: 'Units', type: 'list' };

  interface Props {
    role: Role;
    filter: string;
    /** The row that has the cursor. */
    selected: TableRow | null;
  }
  let { role, filter, selected = $bindable() }: Props = $props();
  let sort = $state<TableQuery['sort']>(null);
  let wanted = $state.raw([0, STEP]);
  /** The cursor's row, which stays at hand when it is scrolled out of the page. */
  let kept = $state.raw<{ row: number; data: TableRow }>();

  const page = answer('plan.tableRows', () => [{ role, filter, sort }, wanted[0], wanted[1]]);
  const total = $derived(page.value?.total ?? 0);
  const specs = $derived([...tableSpec(role).columns, ...(tableSpec(role).counts ? [COUNTS] : [])]);
  const columns = $derived(
    specs.map(({ name, label, choices }): SheetColumn => ({
      label,
      width: Math.min(20, 1.8 + 0.55 * Math.max(label.length * 0.85, page.value?.longest[name] ?? 0)),
      options: choices?.map((value) => ({ value, label: choiceLabel(name, value) })),
      readOnly: name === COUNTS.name,
      sorted: sort?.column !== name ? undefined : sort.descending ? 'descending' : 'ascending',
    })),
  );
  const inPage = (row: number): TableRow | undefined => page.value?.rows[row - page.value.start];
  const dataAt = (row: number): TableRow | undefined => inPage(row) ?? (kept?.row === row ? kept.data : undefined);
  const rows = $derived<SheetRows>({
    length: Math.min(total, MOST_ROWS),
    at(row) {
      const data = dataAt(row);
      return data && { key: String(row), cells: specs.map(({ name }) => ({ text: data.cells[name] })) };
    },
  });

  async function onedit([{ row, column, text }]: TypedCell[]): Promise<void> {
    const data = dataAt(row);
    const cells = { [specs[column].name]: text };
    if (data) await performAndShow(page, 'tables.editCells', role, data.index, cells, data.tableLength);
  }
  const sheet = new SheetState(() => ({ columns, rows, onedit, cellByCell: true }));

  $effect.pre(() => {
    void [filter, sort];
    untrack(() => sheet.reset());
  });
  $effect(() => {
    const { row } = sheet.active;
    const data = inPage(row);
    if (data || row !== untrack(() => kept?.row)) [kept, selected] = [data && { row, data }, data ?? null];
  });

  function onsight(start: number, end: number): void {
    wanted = [Math.max(0, Math.floor(start / STEP - 0.5)) * STEP, Math.ceil(end / STEP + 0.5) * STEP];
  }

  function onsort(index: number): void {
    const column = specs[index].name;
    sort =
      sort?.column !== column ? { column, descending: false } : sort.descending ? null : { column, descending: true };
  }
</script>

<Sheet label={tableSpec(role).label} {sheet} {onsight} {onsort} />
<p class="soft small" role="status">
  {#if page.value && total === 0}{filter ? 'No row fits that.' : 'This table is empty.'}
  {:else}{counted(total, 'row')}. Click one to see it on the map. Double-click a cell, or press Enter, to edit it.{/if}
  {#if total > MOST_ROWS}Search or sort to reach those past the first {formatCount(MOST_ROWS)}.{/if}
</p>
