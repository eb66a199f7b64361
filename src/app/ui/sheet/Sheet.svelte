<!-- @component A grid that handles like a spreadsheet: arrow keys, typing over, ranges, copy, paste and fill down. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { virtualRows } from '../virtual-rows.svelte';
  import type { SheetRow, Spot } from './cells';
  import type { SheetState } from './sheet-state.svelte';
  import SheetHead from './SheetHead.svelte';
  import SheetInput from './SheetInput.svelte';

  interface Props {
    label: string;
    sheet: SheetState;
    /** The heading of the rows' own headings, and their width in rem. */
    corner?: string;
    cornerWidth?: number;
    heading?: Snippet<[number]>;
    onsight?: (start: number, end: number) => void;
    /** Makes a button of each column's heading. */
    onsort?: (column: number) => void;
  }
  const { label, sheet, corner, cornerWidth = 0, heading, onsight, onsort }: Props = $props();
  const id = $props.id();
  const { active, range, reach } = $derived(sheet);
  const { columns, rows, cellByCell } = $derived(sheet.source);
  const headRows = $derived(columns.some(({ group }) => group) ? 2 : 1);
  const ROW_REM = 1.7;
  let grid: HTMLElement;
  let box = $state<HTMLElement>();
  const virtual = virtualRows(() => ({ box, count: rows.length, rem: ROW_REM, kept: [active.row, reach.row] }));
  const { start, end, drawn, rest } = $derived(virtual.window);
  const hasCursor = $derived(rows.length > 0 && active.row >= 0);

  async function showReach(): Promise<void> {
    await tick();
    document
      .getElementById(`${id}-${reach.row}-${reach.column}`)
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  $effect(() => {
    if (sheet.focusRequests > 0) void showReach().then(() => grid.focus({ preventScroll: true }));
  });
  $effect(() => {
    if (sheet.resets > 0 && box) box.scrollTop = 0;
  });
  $effect(() => onsight?.(start, end));

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || rows.length === 0 || (event.target as Element).closest('thead')) return;
    if (!(cellByCell ? sheet.pressInTable(event, Math.max(1, end - start - 2)) : sheet.press(event))) return;
    event.preventDefault();
    if (!sheet.editing) grid.focus({ preventScroll: true });
    void showReach();
  }

  function spotOf({ target }: Event): Spot | null {
    const cell = (target as Element).closest('input, select')
      ? null
      : (target as Element).closest<HTMLTableCellElement>('tbody :is(td, th)');
    return cell && { row: Number(cell.parentElement?.dataset.row), column: cell.cellIndex - (heading ? 1 : 0) };
  }

  /** A row's heading selects the whole row. */
  function point(event: MouseEvent, extend: boolean): void {
    const spot = spotOf(event);
    if (!spot || event.buttons !== 1) return;
    sheet.select({ ...spot, column: Math.max(0, spot.column) }, extend);
    if (spot.column < 0 && (!extend || active.column === 0))
      sheet.select({ ...spot, column: columns.length - 1 }, true);
  }

  /** Only an editable element gets the clipboard's events in every browser, so they are taken from the document. */
  function clipboard(event: ClipboardEvent): void {
    if (document.activeElement !== grid || !event.clipboardData || !hasCursor) return;
    if (cellByCell && event.type !== 'copy') return;
    event.preventDefault();
    if (event.type === 'paste') sheet.paste(event.clipboardData.getData('text/plain'));
    else event.clipboardData.setData('text/plain', sheet.copied());
    if (event.type === 'cut') sheet.clear();
  }
</script>

<svelte:document oncopy={clipboard} oncut={clipboard} onpaste={clipboard} />

{#snippet gapOf(pixels: number)}
  {#if pixels > 0.5}<tr aria-hidden="true" style:height="{pixels}px"></tr>{/if}
{/snippet}

<div style:scroll-padding-left="{cornerWidth}rem" bind:this={box}>
  <table
    bind:this={grid}
    style:min-width={cellByCell ? '100%' : undefined}
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-rowcount={headRows + rows.length}
    aria-multiselectable={!cellByCell}
    aria-activedescendant={hasCursor ? `${id}-${active.row}-${active.column}` : undefined}
    style:width="{columns.reduce((sum, { width }) => sum + width, cornerWidth)}rem"
    {onkeydown}
    onmousedown={(event) => point(event, event.shiftKey)}
    onmousemove={(event) => !cellByCell && !sheet.editing && document.activeElement === grid && point(event, true)}
    ondblclick={(event) => (spotOf(event)?.column ?? -1) >= 0 && sheet.edit()}
  >
    <colgroup>
      {#if heading}<col style:width="{cornerWidth}rem" />{/if}
      {#each columns as { width }, i (i)}<col style:width="{width}rem" />{/each}
    </colgroup>
    <SheetHead {corner} {columns} {onsort} depth={headRows} />
    <tbody>
      {#each drawn as { index: row, gap } (rows.at(row)?.key ?? String(row))}
        {@const { inherited, first, cells } = rows.at(row) ?? ({} as Partial<SheetRow>)}
        {@const left = row >= range.top && row <= range.bottom ? range.left : Infinity}
        {@const right = left < Infinity ? range.right : -1}
        {@const activeColumn = row === active.row ? active.column : -1}
        {@render gapOf(gap)}
        <tr
          class:inherited
          class:first
          class:current={cellByCell && activeColumn >= 0}
          data-row={row}
          aria-rowindex={headRows + row + 1}
          style:height="{ROW_REM}rem"
        >
          {#if heading}<th scope="row" class:current={activeColumn >= 0}>{@render heading(row)}</th>{/if}
          {#each columns as { count, shaded, options }, column (column)}
            {@const value = sheet.textAt({ row, column })}
            {@const text = (cells && options?.find((option) => option.value === value)?.label) ?? value}
            {@const { hint, warning } = cells?.[column] ?? {}}
            <td
              id="{id}-{row}-{column}"
              role="gridcell"
              aria-selected={column >= left && column <= right}
              aria-invalid={warning ? true : undefined}
              title={warning || (!count && text) || undefined}
              class:count
              class:shaded
              class:hint={!text}
              class:active={column === activeColumn}
            >
              {text || hint}
              {#if column === activeColumn && sheet.editing}<SheetInput {sheet} />{/if}
            </td>
          {/each}
        </tr>
      {/each}
      {@render gapOf(rest)}
    </tbody>
  </table>
</div>

<style>
  div {
    flex: 1 1 0 !important;
    min-height: 14rem;
    overflow: auto;
    overflow-anchor: none;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    scroll-padding-top: 3.2rem;
  }
  div:has(:focus-visible) {
    border-color: var(--accent);
  }
  table {
    border-spacing: 0;
    outline: 0;
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
    table-layout: fixed;
    user-select: none;
  }
  th,
  td {
    position: relative;
    padding: 0 var(--space-2);
    overflow: hidden;
    border: solid var(--line);
    border-width: 1px 1px 0 0;
    font-weight: 540;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: cell;
  }
  .first > * {
    border-top-color: var(--line-strong);
  }
  tr:last-child > * {
    border-bottom-width: 1px;
  }
  tr:first-child > * {
    border-top: 0;
  }
  th {
    position: sticky;
    z-index: 2;
    left: 0;
    border-right-color: var(--line-strong);
    background: var(--surface);
    cursor: default;
  }
  .count {
    padding: 0;
    font-weight: 650;
    text-align: center;
  }
  .shaded {
    border-right-color: var(--line-strong);
    background: var(--surface-sunken);
  }
  .inherited > *,
  .hint {
    color: var(--ink-soft);
    font-weight: 400;
  }
  .inherited td,
  .hint {
    font-style: italic;
  }
  .current,
  [aria-selected='true'] {
    background: var(--surface-lit);
  }
  [aria-invalid] {
    background: var(--danger-soft);
    color: var(--danger);
    text-decoration: underline wavy;
  }
  .active {
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
  table:focus-within .active {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
