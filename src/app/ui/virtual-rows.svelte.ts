import { createVirtualizer, defaultRangeExtractor, observeElementRect } from '@tanstack/svelte-virtual';
import { onDestroy, untrack } from 'svelte';
import { get } from 'svelte/store';

/** Rows are drawn this far beyond each edge, so that a small scroll shows no blank and the keyboard has a next row. */
const SPARE_ROWS = 8;

interface Rows {
  /** The element that scrolls. */
  box: HTMLElement | undefined;
  count: number;
  /** A row's height in rem, until one has been measured. */
  rem: number;
  /** Rows that are drawn even while out of sight. */
  kept: readonly number[];
}

export interface RowWindow {
  /** The rows that show, up to but without `end`. */
  start: number;
  end: number;
  /** The rows to draw, each with the height in pixels of those that are left out just before it. */
  drawn: { index: number; gap: number }[];
  /** The height of those that are left out at the end. */
  rest: number;
}

export interface VirtualRows {
  readonly window: RowWindow;
  /** An attachment for rows whose heights may differ. Each needs its `data-index`. */
  measure(row: HTMLElement): void;
  scrollTo(index: number): void;
}

/** Which rows of a long list to draw. Gaps stand for the others, so that a table's columns still line up. */
export function virtualRows(read: () => Rows): VirtualRows {
  const remPixels = parseFloat(getComputedStyle(document.documentElement).fontSize);
  let firstHeight = $state(0);
  const { box, count, rem, kept } = $derived(read());
  const height = $derived(firstHeight || rem * remPixels);
  let shown = $state.raw<RowWindow>({ start: 0, end: 0, drawn: [], rest: 0 });

  const store = createVirtualizer<HTMLElement, HTMLElement>({
    count: 0,
    overscan: SPARE_ROWS,
    useAnimationFrameWithResizeObserver: true,
    getScrollElement: () => box ?? null,
    estimateSize: () => height,
    // A table's heading stays over the top of its rows. A box that is empty or hidden still gets its first rows.
    observeElementRect: (instance, report) =>
      observeElementRect(instance, (rect) =>
        report({ ...rect, height: Math.max(1, rect.height - (box?.querySelector('thead')?.offsetHeight ?? 0)) }),
      ),
    measureElement(row) {
      const measured = row.getBoundingClientRect().height;
      firstHeight ||= measured;
      return measured || height;
    },
  });
  onDestroy(
    store.subscribe((instance) => {
      const items = instance.getVirtualItems();
      shown = {
        start: instance.range?.startIndex ?? 0,
        end: (instance.range?.endIndex ?? -1) + 1,
        drawn: items.map(({ index, start }, i) => ({ index, gap: start - (items[i - 1]?.end ?? 0) })),
        rest: instance.getTotalSize() - (items.at(-1)?.end ?? 0),
      };
    }),
  );
  const virtualizer = get(store);

  $effect.pre(() => {
    void [box, count];
    const within = kept.filter((index) => index >= 0 && index < count);
    untrack(() =>
      virtualizer.setOptions({
        count,
        rangeExtractor: (range) =>
          [...defaultRangeExtractor(range), ...within]
            .sort((a, b) => a - b)
            .filter((one, i, all) => one !== all[i - 1]),
      }),
    );
  });
  $effect.pre(() => {
    void height;
    // A new key function makes it estimate again, and keep what it has measured.
    untrack(() => virtualizer.setOptions({ getItemKey: (index) => index }));
  });

  return {
    get window() {
      return shown;
    },
    measure: (row) => untrack(() => virtualizer.measureElement(row)),
    scrollTo: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
  };
}
