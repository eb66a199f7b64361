import { pointAlong } from './line';
import { LineIndex } from './line-index';
import { FEET_PER_MILE, lineMiles } from './measure';
import type { Line } from './types';

const ON_LINE_MILES = 1 / FEET_PER_MILE;

/** Finds the wholes that a line could have been cut from: those that its middle and both its ends lie on. */
export function wholeFinder<Whole>(
  wholes: readonly Whole[],
  linesOf: (whole: Whole) => Line[],
): (part: Line) => Whole[] {
  const all = wholes.flatMap((whole) => linesOf(whole).map((line) => ({ whole, line })));
  const index = new LineIndex(all.map(({ line }) => line));
  return (part) => {
    const [middle, ...ends] = [pointAlong(part, lineMiles(part) / 2), part[0], part[part.length - 1]].map((point) =>
      index.within(point, ON_LINE_MILES).map((hit) => all[hit.index].whole),
    );
    return middle.filter((whole) => ends.every((near) => near.includes(whole)));
  };
}
