import type { Conversion } from '../conversion';
import { parseHouseNumber } from '../values/numbers';

/** A range that counts down to the grid's baseline, and up again beyond it. */
interface Crossing {
  /** The ends of its two halves, in the order of the range: `N100` to `N2`, and `S2` to `S100`. */
  halves: [string[], string[]];
  /** How far along the range the baseline is. */
  share: number;
}

const OPPOSITES = ['NS', 'SN', 'EW', 'WE'];

/** Null for any range but one like `N100` to `S100`. With `isOneSide`, each half keeps the parity of its outer end. */
export function crossingOf(row: Conversion, cells: readonly string[], isOneSide: boolean): Crossing | null {
  if (!cells.every((cell) => /[NSEW]/i.test(cell))) return null;
  const [from, to] = cells.map(parseHouseNumber);
  if (!from?.number || !to?.number) return null;
  const directions = [from, to].map(({ prefix }) => prefix.replace(/0+$/, '').at(-1));
  if (!OPPOSITES.includes(directions.join(''))) return null;
  const isOneParity = isOneSide && from.number % 2 === to.number % 2;
  const [last, first] = [from, to].map(({ prefix, number }) => `${prefix}${isOneParity ? 2 - (number % 2) : 1}`);
  const message = 'Ranges whose ends count in opposite directions were taken to meet at zero, and cut in two there.';
  row.note('assumed', message, cells.join(' to '));
  return {
    halves: [
      [cells[0], last],
      [first, cells[1]],
    ],
    share: from.number / (from.number + to.number),
  };
}
