/** Rows are taken in steps, so that a small scroll changes nothing and the keyboard always has a next row. */
const STEP = 20;

export const remInPixels = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

export function rowsInSight(scrollTop: number, height: number, rowHeightRem: number): { start: number; end: number } {
  const stepPixels = rowHeightRem * remInPixels() * STEP;
  return {
    start: Math.max(0, Math.floor(scrollTop / stepPixels - 0.25)) * STEP,
    end: Math.ceil((scrollTop + height) / stepPixels + 0.25) * STEP,
  };
}
