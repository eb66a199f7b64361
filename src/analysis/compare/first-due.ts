import { perObject } from '../../cache/remember';
import type { LonLat } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { sameValue } from '../../plan/same';
import { Search } from '../../routing/search';
import type { Origin } from '../../routing/types';
import { closureKey, originKey } from './box-miles';
import type { Homes } from './homes';
import { firstDueUnit, NO_ORDERS } from './orders';
import { milesClearOfEdits } from './road-edits';
import { homesWhere, type Side, type Sides } from './sides';
import type { Effect } from './types';

/** A box's first-due unit. Units with one `start` have the same drive to anywhere on one graph. */
interface Due {
  unit: string;
  origin: Origin | null;
  start: string;
  /** Where it joins the roads. */
  position: LonLat | null;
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

interface Known {
  due: Map<string, Due>;
  miles: Float64Array;
}

const NOBODY: Due = { unit: '', origin: null, start: '', position: null };
/** About 50 ft. Less is no difference to a driver. */
const LEAST_MILES = 0.01;
/** A first-due unit is mostly near, so a short search is tried first. */
const LIMITS_MILES = [3, 6, 12, Infinity];

function dueByBox({ boxes, orders, stations, fleets }: Side, fn: string): Map<string, Due> {
  const closure = closureKey(fleets.get(fn)?.closed ?? null);
  const byUnit = new Map<string, Due>();
  const due = new Map<string, Due>();
  for (const box of boxes.values()) {
    const { unit, station } = firstDueUnit(orders.get(fn) ?? NO_ORDERS, box, fn) ?? {};
    if (unit === undefined || station === undefined) continue;
    const known = byUnit.get(unit);
    if (known) {
      due.set(box.box, known);
      continue;
    }
    const home = stations.byId.get(station);
    const [origin, position] = [stations.origins[home?.key ?? -1] ?? null, home?.attachment?.position ?? null];
    const one = { unit, origin, position, start: `${originKey(origin)} ${closure}` };
    byUnit.set(unit, one);
    due.set(box.box, one);
  }
  return due;
}

/** What is known so far of one plan, by function: who is due in each box, and the miles to each home, or NaN. */
const knownOf = perObject<Side['orders'], (homes: Homes) => Map<string, Known>>(() => perObject(() => new Map()));

function knownFor(homes: Homes, side: Side, fn: string): Known {
  const byFunction = knownOf(side.orders)(homes);
  const known = byFunction.get(fn) ?? { due: dueByBox(side, fn), miles: new Float64Array(homes.all.length).fill(NaN) };
  byFunction.set(fn, known);
  return known;
}

/** Fills in the miles to these homes from the unit that is due at each. */
function measure(side: Side, fn: string, { due, miles }: Known, wanted: readonly number[]): void {
  const closed = side.fleets.get(fn)?.closed;
  const unknown = wanted.filter((home) => Number.isNaN(miles[home]));
  for (const [one, own] of groupBy(unknown, (home) => due.get(side.homeBoxes.box[home]))) {
    for (const home of own) miles[home] = Infinity;
    let left = own;
    for (const limitMiles of LIMITS_MILES) {
      if (!one?.origin || left.length === 0) break;
      const search = new Search(side.graph, one.origin, { limitMiles, closed });
      left = left.filter((home) => {
        const spot = side.spotOf(home);
        if (spot) miles[home] = search.milesAt(spot.edge, spot.alongMiles);
        return miles[home] > limitMiles;
      });
    }
  }
}

function effectOf(before: number, after: number): Effect {
  if (before === after || Math.abs(after - before) < LEAST_MILES) return 'same';
  if (after === Infinity) return 'cut-off';
  if (before === Infinity) return 'reached';
  return after < before ? 'closer' : 'farther';
}

/** Drops the homes whose unit is as it was, and whose drive is too short to meet any road that was edited. */
function withinReachOfEdits({ before, after, staysPut }: Sides, was: Known, now: Known, homes: number[]): number[] {
  const clearFrom = milesClearOfEdits(before.plan, after.plan);
  const clearOf = perObject((from: Due) =>
    perObject((to: Due) => {
      const isSame = from.unit === to.unit && from.origin?.startMiles === to.origin?.startMiles;
      return isSame && from.position && sameValue(from.position, to.position) ? clearFrom(from.position) : 0;
    }),
  );
  const [wasBox, nowBox] = [before.homeBoxes.box, after.homeBoxes.box];
  let [last, clearMiles] = [-1, 0];
  return homes.filter((home) => {
    if (last < 0 || wasBox[home] !== wasBox[last] || nowBox[home] !== nowBox[last])
      clearMiles = clearOf(was.due.get(wasBox[home]) ?? NOBODY)(now.due.get(nowBox[home]) ?? NOBODY);
    last = home;
    return was.miles[home] >= clearMiles || !staysPut(home);
  });
}

/** Miles are measured only to homes for which something has changed: the unit, its station's place, or the roads. */
export function dueChanges(sides: Sides, fn: string): DueChange[] {
  const { homes, before, after } = sides;
  const [was, now] = [knownFor(homes, before, fn), knownFor(homes, after, fn)];
  const touched = homesWhere(sides, (wasBox, nowBox) => {
    const [from, to] = [was.due.get(wasBox) ?? NOBODY, now.due.get(nowBox) ?? NOBODY];
    return before.graph !== after.graph || from.unit !== to.unit || from.start !== to.start;
  });
  measure(before, fn, was, touched);
  const doubtful = before.plan.roads === after.plan.roads ? touched : withinReachOfEdits(sides, was, now, touched);
  measure(after, fn, now, doubtful);
  const changes: DueChange[] = [];
  for (const home of doubtful) {
    const fromUnit = was.due.get(before.homeBoxes.box[home])?.unit ?? '';
    const toUnit = now.due.get(after.homeBoxes.box[home])?.unit ?? '';
    const effect = effectOf(was.miles[home], now.miles[home]);
    if (effect === 'same' && fromUnit === toUnit) continue;
    changes.push({ home, effect, fromUnit, toUnit, milesBefore: was.miles[home], milesAfter: now.miles[home] });
  }
  return changes;
}
