import { perObject } from '../../cache/remember';
import type { ChiefsCard } from '../../county/cards/chiefs-cards';
import { meanMiles } from '../../county/mean-miles';
import { packedKey, packMiles } from '../../county/miles/miles-key';
import { travelGraphOf } from '../../county/travel/graph';
import { groupBy } from '../../plan/group';
import { arrivalMinutes, timesFrom, type StationTimes } from '../../plan/travel/times';
import type { Unit } from '../../plan/types';
import { closureKey, keptMiles } from './box-miles';
import type { Snapshot, SnapshotBox } from './snapshot';

// Cards are ranked by county/cards/rank.sql. A moved station touches every card in the county, and ranking them all
// twice there takes seconds, so comparisons put them in order here. A property test holds the two to the same answers.

/** The order of one function's units in one plan. */
export interface Orders {
  units: readonly Unit[];
  /** The miles from `units[unit]` to a box, or in arrival order the minutes, are `columns[box.placed.key][slots[unit]]`. */
  slots: readonly number[];
  columns: readonly number[][];
  /** By box key, as far as they have been wanted. */
  nearest: Unit[][];
}

const DEPTH = 30;
const NONE: readonly Unit[] = [];

export const NO_ORDERS: Orders = { units: NONE, slots: [], columns: [], nearest: [] };

type Table = ReturnType<typeof keptMiles>;

/** Two stations at one spot share their miles, but not their turnout, so each gets a slot of its own. */
const inMinutes = ({ slots, columns }: Table, times: readonly StationTimes[]): Table => ({
  slots: [...slots.keys()],
  columns: columns.map((column) => slots.map((slot, station) => arrivalMinutes(times[station], column[slot]))),
});

/** By function. */
export function ordersOf({ plan, fleets, stations, boxes, network }: Snapshot): Map<string, Orders> {
  const targets = [...boxes.values()].map((box) => box.placed.measure);
  const spread = targets.flatMap((target, key) => (target?.demand ? { key, demand: target.demand } : []));
  const demands = spread.map(({ demand }) => demand);
  const byArrival = plan.settings.cardOrder === 'arrival';
  const graph = byArrival ? travelGraphOf(plan) : network.graph;
  const orders = new Map<string, Orders>();
  for (const alike of groupBy(fleets, ([, fleet]) => closureKey(fleet.closed)).values()) {
    const ids = [...new Set(alike.flatMap(([, { units }]) => units.map((unit) => unit.station)))];
    const origins = ids.map((id) => stations.origins[stations.byId.get(id)?.key ?? -1] ?? null);
    const { closed } = alike[0][1];
    const kept = keptMiles(graph, closed, origins, targets);
    const keys = ids.map((id) => stations.byId.get(id)?.key ?? -1);
    meanMiles(plan, demands, closed, graph).forEach(({ miles }, i) => {
      const column: number[] = (kept.columns[spread[i].key] = []);
      keys.forEach((key, o) => (column[kept.slots[o]] = miles[key] ?? Infinity));
    });
    const times = byArrival ? keys.map((key) => timesFrom(plan.settings, stations.all[key]?.row ?? null)) : null;
    const { slots, columns } = times ? inMinutes(kept, times) : kept;
    const slotOf = new Map(ids.map((id, i) => [id, slots[i]]));
    for (const [fn, { units }] of alike) {
      const own = units.map((unit) => slotOf.get(unit.station) ?? 0);
      orders.set(fn, { units, slots: own, columns, nearest: new Array(columns.length) });
    }
  }
  return orders;
}

const listsOf = perObject((card: ChiefsCard) => {
  const byFunction = groupBy(card.listed, (entry) => entry.function);
  return new Map([...byFunction].map(([fn, entries]) => [fn, entries.map((entry) => entry.unit)]));
});

export const listedOn = (card: ChiefsCard | null, fn: string): readonly Unit[] =>
  (card && listsOf(card).get(fn)) ?? NONE;

const sortKey = ({ slots, columns }: Orders, box: SnapshotBox, unit: number): number =>
  packMiles(columns[box.placed.key][slots[unit]], unit, slots.length);

/** Whether each of the same units is as far from a box in one plan as in the other. */
export function isAsFar(from: Orders, was: SnapshotBox, to: Orders, now: SnapshotBox): boolean {
  for (let unit = 0; unit < from.units.length; unit++) {
    if (sortKey(from, was, unit) !== sortKey(to, now, unit)) return false;
  }
  return true;
}

const sorting = perObject(({ units }: Orders) => new Float64Array(units.length));

/** Mileage order, as deep as a card, of the units that have a route. */
export function nearestUnits(orders: Orders, box: SnapshotBox): readonly Unit[] {
  const { units, nearest } = orders;
  if (nearest[box.placed.key]) return nearest[box.placed.key];
  const keys = sorting(orders);
  for (let unit = 0; unit < units.length; unit++) keys[unit] = sortKey(orders, box, unit);
  keys.sort();
  const order: Unit[] = [];
  for (let i = 0; i < Math.min(DEPTH, keys.length) && keys[i] < Infinity; i++)
    order.push(units[packedKey(keys[i], units.length)]);
  return (nearest[box.placed.key] = order);
}

/** The chief's units, then the others, nearest first. */
export function cardOrder(nearest: readonly Unit[], listed: readonly Unit[]): readonly Unit[] {
  if (listed.length === 0) return nearest;
  const order = listed.slice();
  for (const unit of nearest) if (order.length < DEPTH && !listed.includes(unit)) order.push(unit);
  return order;
}

/** The first unit on the card of the box's default response. */
export function firstDueUnit(orders: Orders, box: SnapshotBox, fn: string): Unit | undefined {
  const listed = listedOn(box.card, fn).at(0);
  if (listed || orders.units.length === 0) return listed;
  const [{ slots }, column] = [orders, orders.columns[box.placed.key]];
  let [least, leastMiles] = [Infinity, Infinity];
  for (let unit = 0; unit < slots.length; unit++) {
    // Only one that is as near as the nearest so far, give or take the rounding, can come before it.
    if (column[slots[unit]] > leastMiles + 1e-5) continue;
    leastMiles = Math.min(leastMiles, column[slots[unit]]);
    least = Math.min(least, sortKey(orders, box, unit));
  }
  return least < Infinity ? orders.units[packedKey(least, slots.length)] : undefined;
}
