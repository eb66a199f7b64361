<!-- @component A grid that handles like a spreadsheet: arrow keys, typing over, ranges, copy, paste and fill down. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { afterResize } from '../after-resize';
  import { rowWindow } from '../row-window';
  import { remInPixels } from '../rows-in-sight';
  import type { Spot } from './cells';
  import type { SheetState } from './sheet-state.svelte';
  import SheetHead from './SheetHead.svelte';

  interface Props {
    label: string;
    sheet: SheetState;
    /** The heading of the rows' own headings, and their width in rem. */
    corner: string;
    cornerWidth: number;
    heading: Snippet<[number]>;
  }
  const { label, sheet, corner, cornerWidth, heading }: Props = $props();
  const id = $props.id();
  const { active, range, reach } = $derived(sheet);
  const { columns, rows } = $derived(sheet.source);
  const choices = $derived(columns[active.column]?.choices);
  const headRows = $derived(columns.some(({ group }) => group) ? 2 : 1);
  const ROW_REM = 1.7;
  let grid: HTMLElement;
  let top = $state(0);
  let height = $state(0);
  const { drawn, rest } = $derived.by(() => {
    const rowHeight = ROW_REM * remInPixels();
    return rowWindow(rows.length, () => rowHeight, { top, bottom: top + height }, [active.row, reach.row]);
  });

  async function showReach(): Promise<void> {
    await tick();
    document
      .getElementById(`${id}-${reach.row}-${reach.column}`)
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  $effect(() => {
    if (sheet.summons > 0) void showReach().then(() => grid.focus({ preventScroll: true }));
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || rows.length === 0 || !sheet.press(event)) return;
    event.preventDefault();
    if (!sheet.editing) grid.focus({ preventScroll: true });
    void showReach();
  }

  function spotOf({ target }: Event): Spot | null {
    const cell = (target as Element).matches('input')
      ? null
      : (target as Element).closest<HTMLTableCellElement>('tbody :is(td, th)');
    return cell && { row: Number(cell.parentElement?.dataset.row), column: cell.cellIndex - 1 };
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
    if (document.activeElement !== grid || !event.clipboardData || rows.length === 0) return;
    event.preventDefault();
    if (event.type === 'paste') sheet.paste(event.clipboardData.getData('text/plain'));
    else event.clipboardData.setData('text/plain', sheet.copied());
    if (event.type === 'cut') sheet.clear();
  }

  function takeFocus(input: HTMLInputElement): void {
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }
</script>

<svelte:document oncopy={clipboard} oncut={clipboard} onpaste={clipboard} />

{#snippet gapOf(pixels: number)}
  {#if pixels > 0}<tr aria-hidden="true" style:height="{pixels}px"></tr>{/if}
{/snippet}

<div
  style:scroll-padding-left="{cornerWidth}rem"
  {@attach afterResize((box) => (height = box.clientHeight))}
  onscroll={(event) => (top = event.currentTarget.scrollTop)}
>
  <table
    bind:this={grid}
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-rowcount={headRows + rows.length}
    aria-multiselectable="true"
    aria-activedescendant={rows.length > 0 ? `${id}-${active.row}-${active.column}` : undefined}
    style:width="{columns.reduce((sum, { width }) => sum + width, cornerWidth)}rem"
    {onkeydown}
    onmousedown={(event) => point(event, event.shiftKey)}
    onmousemove={(event) => !sheet.editing && document.activeElement === grid && point(event, true)}
    ondblclick={(event) => (spotOf(event)?.column ?? -1) >= 0 && sheet.edit()}
  >
    <colgroup>
      <col style:width="{cornerWidth}rem" />
      {#each columns as { width }, i (i)}<col style:width="{width}rem" />{/each}
    </colgroup>
    <SheetHead {corner} {columns} depth={headRows} />
    <tbody>
      {#each drawn as { index: row, gap } (rows[row].key)}
        {@const { inherited, first, cells } = rows[row]}
        {@const left = row >= range.top && row <= range.bottom ? range.left : Infinity}
        {@const right = left < Infinity ? range.right : -1}
        {@const activeColumn = row === active.row ? active.column : -1}
        {@render gapOf(gap)}
        <tr class:inherited class:first data-row={row} aria-rowindex={headRows + row + 1} style:height="{ROW_REM}rem">
          <th scope="row" class:current={activeColumn >= 0}>{@render heading(row)}</th>
          {#each columns as { count, shaded, label: name, group }, column (column)}
            {@const text = sheet.textAt({ row, column })}
            {@const { hint, warning } = cells[column] ?? {}}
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
              {#if column === activeColumn && sheet.editing}
                <input
                  aria-label={[group, name].filter(Boolean).join(' ')}
                  list={choices && `${id}-choices`}
                  inputmode={count ? 'numeric' : undefined}
                  autocomplete="off"
                  bind:value={sheet.editing.text}
                  onblur={() => sheet.commit()}
                  {@attach takeFocus}
                />
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
      {@render gapOf(rest)}
    </tbody>
  </table>
  <datalist id="{id}-choices">
    {#each choices ?? [] as choice (choice)}<option value={choice}></option>{/each}
  </datalist>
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
    font-variant-numeric: tabular-nums;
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
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    min-height: 0;
    padding: 0 var(--space-1);
    border: 2px solid var(--accent);
    border-radius: 0;
    outline: 0;
    color: var(--ink);
    font-style: normal;
    text-align: inherit;
  }
</style>
