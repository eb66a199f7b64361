import { Search } from '../../routing/search';
import type { Origin } from '../../routing/types';
import { closureKey, originKey } from './box-miles';
import { firstDueUnit, NO_ORDERS } from './orders';
import type { Side, Sides } from './sides';
import type { Effect } from './types';

/** A box's first-due unit. Units with one `start` have the same drive to anywhere on one graph. */
interface Due {
  unit: string;
  origin: Origin | null;
  start: string;
}

/** One home whose first-due unit, or the drive to it, is not as it was. No route is Infinity. */
export interface DueChange {
  home: number;
  effect: Effect;
  fromUnit: string;
  toUnit: string;
  milesBefore: number;
  milesAfter: number;
}

const NOBODY: Due = { unit: '', origin: null, start: '' };
/** About 50 ft. Less is no difference to a driver. */
const LEAST_MILES = 0.01;
/** A first-due unit is mostly near, so a short search is tried first. */
const LIMITS_MILES = [4, 12, Infinity];

function dueByBox({ boxes, orders, stations, fleets }: Side, fn: string): Map<string, Due> {
  const closure = closureKey(fleets.get(fn)?.closed ?? null);
  const byUnit = new Map<string, Due>();
  const due = new Map<string, Due>();
  for (const box of boxes.values()) {
    const { unit, station } = firstDueUnit(orders.get(fn) ?? NO_ORDERS, box, fn) ?? {};
    if (unit === undefined || station === undefined) continue;
    const origin = stations.origins[stations.byId.get(station)?.key ?? -1] ?? null;
    const one = byUnit.get(unit) ?? { unit, origin, start: `${originKey(origin)} ${closure}` };
    byUnit.set(unit, one);
    due.set(box.box, one);
  }
  return due;
}

/** The miles to each of the homes from the unit that is due there. */
function milesTo(side: Side, fn: string, homes: readonly number[], dues: readonly Due[]): Float64Array {
  const miles = new Float64Array(homes.length).fill(Infinity);
  const closed = side.fleets.get(fn)?.closed;
  const served = new Map<Due, number[]>();
  dues.forEach((due, i) => served.get(due)?.push(i) ?? served.set(due, [i]));
  for (const [{ origin }, own] of served) {
    let left = own;
    for (const limitMiles of LIMITS_MILES) {
      if (!origin || left.length === 0) break;
      const search = new Search(side.graph, origin, { limitMiles, closed });
      left = left.filter((i) => {
        const spot = side.spotOf(homes[i]);
        if (spot) miles[i] = search.milesAt(spot.edge, spot.alongMiles);
        return miles[i] > limitMiles;
      });
    }
  }
  return miles;
}

function effectOf(before: number, after: number): Effect {
  if (before === after || Math.abs(after - before) < LEAST_MILES) return 'same';
  if (after === Infinity) return 'cut-off';
  if (before === Infinity) return 'reached';
  return after < before ? 'closer' : 'farther';
}

/** Miles are measured only to homes for which something has changed: the unit, its station's place, or the roads. */
export function dueChanges({ homes, before, after }: Sides, fn: string): DueChange[] {
  const [wasDue, nowDue] = [dueByBox(before, fn), dueByBox(after, fn)];
  const isAlike = (was: Due, now: Due): boolean =>
    before.graph === after.graph && was.unit === now.unit && was.start === now.start;
  const settled = new Set([...wasDue].flatMap(([box, was]) => (isAlike(was, nowDue.get(box) ?? NOBODY) ? [box] : [])));
  const [doubtful, from, to]: [number[], Due[], Due[]] = [[], [], []];
  for (let home = 0; home < homes.all.length; home++) {
    const wasBox = before.homeBoxes.box[home];
    const nowBox = after.homeBoxes.box[home];
    if (wasBox === nowBox && settled.has(wasBox)) continue;
    const was = wasDue.get(wasBox) ?? NOBODY;
    const now = nowDue.get(nowBox) ?? NOBODY;
    if (isAlike(was, now)) continue;
    doubtful.push(home);
    from.push(was);
    to.push(now);
  }
  const [wasMiles, nowMiles] = [milesTo(before, fn, doubtful, from), milesTo(after, fn, doubtful, to)];
  const changes: DueChange[] = [];
  doubtful.forEach((home, i) => {
    const effect = effectOf(wasMiles[i], nowMiles[i]);
    if (effect === 'same' && from[i].unit === to[i].unit) return;
    const [fromUnit, toUnit] = [from[i].unit, to[i].unit];
    changes.push({ home, effect, fromUnit, toUnit, milesBefore: wasMiles[i], milesAfter: nowMiles[i] });
  });
  return changes;
}
