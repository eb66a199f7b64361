import { SvelteMap } from 'svelte/reactivity';
import { toasts } from '../../state/toasts.svelte';
import { clipboardText, filledDown, moved, parseClipboard, pastedInto, rangeOf, spotsIn } from './cells';
import type { Range, SheetColumn, SheetRows, Spot, TypedCell } from './cells';

export interface SheetSource {
  readonly columns: readonly SheetColumn[];
  readonly rows: SheetRows;
  /** Enter opens one cell and no key changes it otherwise. There are no ranges, and no cursor until one is placed. */
  readonly cellByCell?: boolean;
  /** A paste may run past the last row, and add rows. */
  readonly grows?: boolean;
  /** Settles once the change is made or refused, and the rows are up to date. */
  onedit(cells: TypedCell[]): Promise<unknown>;
  /** True when it has dealt with the pasted block itself. */
  onpaste?(block: string[][]): boolean;
}

/** A spot that keeps to its row when others come and go above it. */
type Mark = Spot & { key?: string };

/** The selection and the typing in a sheet, by a spreadsheet's keys. */
export class SheetState {
  readonly #read: () => SheetSource;
  /** Grows whenever the sheet should take the focus and show its selection. */
  focusRequests = $state(0);
  /** Grows whenever it should go back to its top. */
  resets = $state(0);
  #active = $state.raw<Mark>({ row: 0, column: 0 });
  #reach = $state.raw<Mark>({ row: 0, column: 0 });
  /** `replaces` is for typing over a cell, when an arrow key moves on as it does in Excel. */
  editing = $state<{ text: string; replaces: boolean } | null>(null);
  /** What was typed and is still on its way to the plan, so that quick typing never sees an old value. */
  readonly #pending = new SvelteMap<string, TypedCell>();

  constructor(read: () => SheetSource) {
    this.#read = read;
  }

  get source(): SheetSource {
    return this.#read();
  }

  get #last(): Spot {
    return { row: this.source.rows.length - 1, column: this.source.columns.length - 1 };
  }

  #mark(spot: Spot): Mark {
    return { row: spot.row, column: spot.column, key: this.source.rows.at(spot.row)?.key };
  }

  #within({ row, column, key }: Mark): Spot {
    const { rows } = this.source;
    if (!rows.findIndex) return { row: row < rows.length ? row : -1, column };
    const found = rows.at(row)?.key === key ? row : rows.findIndex((one) => one.key === key);
    return {
      row: found < 0 ? Math.max(0, Math.min(row, rows.length - 1)) : found,
      column: Math.min(column, this.#last.column),
    };
  }

  get active(): Spot {
    return this.#within(this.#active);
  }

  /** The corner of the selection that Shift and an arrow move. */
  get reach(): Spot {
    return this.#within(this.#reach);
  }

  get range(): Range {
    return rangeOf(this.active, this.reach);
  }

  #keyOf({ row, column }: Spot): string {
    return `${column} ${this.source.rows.at(row)?.key}`;
  }

  readonly textAt = (spot: Spot): string =>
    this.#pending.get(this.#keyOf(spot))?.text ?? this.source.rows.at(spot.row)?.cells[spot.column]?.text ?? '';

  select(spot: Spot, extend = false): void {
    this.commit();
    this.#reach = this.#mark(spot);
    if (!extend || this.source.cellByCell) this.#active = this.#reach;
  }

  goTo(spot: Spot): void {
    this.select(spot);
    this.focusRequests++;
  }

  /** Takes the cursor away, for rows that have been filtered or sorted anew. */
  reset(): void {
    this.select({ row: -1, column: 0 });
    this.resets++;
  }

  edit(typed?: string): void {
    const { row, column } = this.active;
    if (!this.source.rows.at(row) || this.source.columns[column].readOnly) return;
    this.#reach = this.#active = this.#mark(this.active);
    this.editing = { text: typed ?? this.textAt(this.active), replaces: typed !== undefined };
  }

  commit(): void {
    const { editing, active } = this;
    this.editing = null;
    if (this.source.columns[active.column]?.options) return;
    const isNews =
      editing &&
      (editing.text !== this.textAt(active) || (editing.replaces && this.source.rows.at(active.row)?.inherited));
    if (isNews) this.#send([{ ...active, text: editing.text }]);
  }

  /** One of a column's options takes effect at once. */
  choose(text: string): void {
    this.#send([{ ...this.active, text }]);
  }

  fillDown(): void {
    this.#send(filledDown(this.range, this.textAt));
  }

  clear(): void {
    this.#send(spotsIn(this.range).flatMap((row) => row.map((spot) => ({ ...spot, text: '' }))));
  }

  copied(): string {
    return clipboardText(spotsIn(this.range).map((row) => row.map(this.textAt)));
  }

  paste(text: string): void {
    const block = parseClipboard(text);
    if (!text || this.source.onpaste?.(block)) return;
    const cells = pastedInto(this.range, block);
    const fits = ({ row, column }: Spot): boolean =>
      column <= this.#last.column && (row <= this.#last.row || Boolean(this.source.grows));
    if (cells.some((cell) => cell.text && !fits(cell)))
      return toasts.warn(
        'Nothing was pasted, since it runs past the edge of the grid. Choose its top left cell first.',
      );
    const inside = cells.filter(fits);
    this.#send(inside);
    [this.#active, this.#reach] = [this.#mark(inside[0]), this.#mark(inside[inside.length - 1])];
  }

  /** False for a key that is not the sheet's. Tab leaves it at either end of a row, so that it is no trap. */
  press({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const [command, { editing, active }] = [ctrlKey || metaKey, this];
    const arrow =
      key === 'Tab'
        ? shiftKey
          ? 'ArrowLeft'
          : 'ArrowRight'
        : key === 'Enter'
          ? shiftKey
            ? 'ArrowUp'
            : 'ArrowDown'
          : key;
    const extend = shiftKey && arrow === key;
    const to = moved(extend ? this.reach : active, this.#last, arrow, command);
    // Up and down choose among a column's suggestions.
    const movesOn = editing?.replaces && key.startsWith('Arrow') && !this.source.columns[active.column].choices;
    if (editing && key === 'Escape') this.editing = null;
    else if (editing && arrow === key && !movesOn) return false;
    else if (key === 'Tab' && to?.column === active.column) return false;
    else if (to) this.select(to, extend);
    else if (key === 'F2') this.edit();
    else if (key === 'Delete' || key === 'Backspace') this.clear();
    else if (command && key.toLowerCase() === 'd') this.fillDown();
    else if (command && key.toLowerCase() === 'a') [this.#active, this.#reach] = [{ row: 0, column: 0 }, this.#last];
    else if (key.length === 1 && !command && !altKey) this.edit(key.trim());
    else return false;
    return true;
  }

  /** The same for a sheet that is edited cell by cell, where Home and End go to its first and last rows. */
  pressInTable({ key }: KeyboardEvent, pageRows: number): boolean {
    const { editing, active } = this;
    const isEdge = key === 'Home' || key === 'End';
    const to = moved(active, this.#last, key, isEdge, pageRows);
    if (editing && key === 'Escape') this.editing = null;
    else if (editing && key === 'Enter') this.commit();
    else if (editing) return false;
    else if (to) this.select(isEdge ? { ...to, column: active.column } : to);
    else if (key === 'Enter' || key === 'F2') this.edit();
    else return false;
    return true;
  }

  #send(cells: TypedCell[]): void {
    if (cells.length === 0) return;
    const keys = cells.map((cell) => this.#keyOf(cell));
    keys.forEach((key, i) => this.#pending.set(key, cells[i]));
    void this.source.onedit(cells).finally(() => {
      keys.forEach((key, i) => this.#pending.get(key) === cells[i] && this.#pending.delete(key));
    });
  }
}
