import { rangeEnds, rangeShare, roadRanges, type SideRange } from '../../address/ranges';
import { sliceLine } from '../../geo/line';
import { lineMiles } from '../../geo/measure';
import type { Road } from '../../plan/types';
import { middleLevel } from '../../routing/levels';

const NO_NUMBERS = { left_from: null, left_to: null, right_from: null, right_to: null };

/** The first and last of a side's numbers that lie from one share of the line up to, but not at, another. */
function numbersBetween(range: SideRange, fromShare: number, toShare: number): [from: number, to: number] | null {
  const ends = rangeEnds(range);
  if (!ends) return null;
  const [first, last] = range.from <= range.to ? ends : [ends[1], ends[0]];
  const step = (range.parity === 'B' ? 1 : 2) * (last < first ? -1 : 1);
  const count = (last - first) / step + 1;
  const countBefore = (share: number): number => {
    let [low, high] = [0, count];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (rangeShare(range, first + middle * step) < share) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const [start, end] = [countBefore(fromShare), countBefore(toShare)];
  return start < end ? [first + start * step, first + (end - 1) * step] : null;
}

/**
 * Cuts a road at these mileages. Every house number goes to exactly one part: the one that it lies on, or with
 * `numberCuts` the one between those mileages.
 */
export function splitRoad(road: Road, cuts: readonly number[], numberCuts = cuts): Road[] {
  const miles = lineMiles(road.line);
  const bounds = [0, ...cuts, Infinity];
  const shares = [0, ...numberCuts.map((cut) => cut / miles), Infinity];
  return bounds.slice(1).map((toMiles, i) => {
    const part: Road = {
      ...road,
      ...NO_NUMBERS,
      line: sliceLine(road.line, bounds[i], toMiles),
      from_level: i === 0 ? road.from_level : middleLevel(road),
      to_level: i === cuts.length ? road.to_level : middleLevel(road),
    };
    for (const range of roadRanges(road)) {
      [part[`${range.side}_from`], part[`${range.side}_to`]] = numbersBetween(range, shares[i], shares[i + 1]) ?? [
        null,
        null,
      ];
      part[`${range.side}_parity`] = range.parity;
    }
    return part;
  });
}
