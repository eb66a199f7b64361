import { isStaffed } from '../../county/roster';
import type { Model } from './model/model';
import { RIVALS } from './model/passed-over';

/**
 * Marks the units that stand on a call's card above nearer ones, so that the rules pass over them. A chief's own list is
 * obeyed, and the units below stay free to replace one that does not turn out.
 */
export function passOverFarther(
  model: Model,
  call: number,
  isTaken: (unit: number) => boolean,
  mark: (unit: number) => void,
): void {
  const { situations, orders, runners, numberOf, functions } = model;
  const { level, period } = situations.all[situations.ofCall[call]];
  for (const { function: fn, units, listed } of orders[situations.ofCall[call]]) {
    const [key, free] = [functions.of(fn), [] as { unit: number; length: number }[]];
    let wanted = level.totals?.get(fn) ?? 0;
    for (const [rank, row] of units.entries()) {
      const unit = numberOf.get(row) ?? -1;
      if (!isStaffed(row, period) || isTaken(unit)) continue;
      if (rank < listed) wanted--;
      else if (free.push({ unit, length: runners[unit].drives[key]?.[call] ?? Infinity }) >= wanted + RIVALS) break;
    }
    const nearest = free.toSorted((a, b) => a.length - b.length).slice(0, Math.max(0, wanted));
    const last = free.findLastIndex((one) => nearest.includes(one));
    for (let i = 0; i < last; i++) if (!nearest.includes(free[i])) mark(free[i].unit);
  }
}
