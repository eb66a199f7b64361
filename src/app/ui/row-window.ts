/** Rows are drawn this far beyond each edge, so that a small scroll shows no blank and the keyboard has a next row. */
const SPARE_ROWS = 8;

export interface RowWindow {
  /** The rows that show, up to but without `end`. */
  start: number;
  end: number;
  /** The rows to draw, each with the height of those that are left out just before it. */
  drawn: { index: number; gap: number }[];
  /** The height of those that are left out at the end. */
  rest: number;
}

export function heightBetween(heightOf: (index: number) => number, from: number, to: number): number {
  let height = 0;
  for (let index = from; index < to; index++) height += heightOf(index);
  return height;
}

/** Which of `count` rows to draw when the list shows from `top` to `bottom`. Those in `kept` are drawn wherever they are. */
export function rowWindow(
  count: number,
  heightOf: (index: number) => number,
  { top, bottom }: { top: number; bottom: number },
  kept: readonly number[],
): RowWindow {
  let [start, y] = [0, 0];
  while (start < count - 1 && y + heightOf(start) <= top) y += heightOf(start++);
  let end = start;
  while (end < count && y < bottom) y += heightOf(end++);

  const from = Math.max(0, start - SPARE_ROWS);
  const near = Array.from({ length: Math.min(count, end + SPARE_ROWS) - from }, (_, i) => from + i);
  const indexes = [...new Set([...near, ...kept.filter((index) => index >= 0 && index < count)])].sort((a, b) => a - b);
  return {
    start,
    end,
    drawn: indexes.map((index, i) => ({ index, gap: heightBetween(heightOf, (indexes[i - 1] ?? -1) + 1, index) })),
    rest: heightBetween(heightOf, (indexes.at(-1) ?? -1) + 1, count),
  };
}
