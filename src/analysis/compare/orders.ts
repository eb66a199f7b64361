import { groupBy } from '../../address/group';
import { perObject } from '../../address/remember';
import type { Unit } from '../../plan/types';
import type { Graph } from '../../routing/types';
import type { ChiefsCard } from '../cards/chiefs-cards';
import { closureKey, keptMiles } from './box-miles';
import type { Standing, StandingBox } from './standing';

// Cards are ranked by cards/rank.sql. A moved station touches every card in the county, and ranking them all twice
// there takes seconds, so comparisons put them in order here. A property test holds the two to the same answers.

/** The order of one function's units in one plan. */
export interface Orders {
  units: readonly Unit[];
  /** The miles from `units[unit]` to a box are `columns[box.placed.key][slots[unit]]`. */
  slots: readonly number[];
  columns: readonly number[][];
}

const DEPTH = 30;
const NONE: readonly Unit[] = [];

export const NO_ORDERS: Orders = { units: NONE, slots: [], columns: [] };

/** By function. `graph` is the plan's own, or one just like it. */
export function ordersOf({ fleets, stations, boxes }: Standing, graph: Graph): Map<string, Orders> {
  const targets = [...boxes.values()].map((box) => box.placed.measure);
  const orders = new Map<string, Orders>();
  for (const alike of groupBy(fleets, ([, fleet]) => closureKey(fleet.closed)).values()) {
    const ids = [...new Set(alike.flatMap(([, { units }]) => units.map((unit) => unit.station)))];
    const origins = ids.map((id) => stations.origins[stations.byId.get(id)?.key ?? -1] ?? null);
    const { slots, columns } = keptMiles(graph, alike[0][1].closed, origins, targets);
    const slotOf = new Map(ids.map((id, i) => [id, slots[i]]));
    for (const [fn, { units }] of alike) {
      const own = units.map((unit) => slotOf.get(unit.station) ?? 0);
      orders.set(fn, { units, slots: own, columns });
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

/** Millionths of a mile, then the unit, in one number. Rounding keeps the last bits of a sum from deciding a tie. */
const sortKey = ({ slots, columns }: Orders, box: StandingBox, unit: number): number =>
  Math.round(columns[box.placed.key][slots[unit]] * 1e6) * slots.length + unit;

/** The chief's units, then the others that have a route, nearest first. */
export function cardOrder(orders: Orders, box: StandingBox, listed: readonly Unit[]): Unit[] {
  const { units } = orders;
  const keys = new Float64Array(units.length);
  for (let unit = 0; unit < units.length; unit++) keys[unit] = sortKey(orders, box, unit);
  keys.sort();
  const order = [...listed];
  for (let i = 0; order.length < DEPTH && keys[i] < Infinity; i++) {
    const unit = units[keys[i] % units.length];
    if (!listed.includes(unit)) order.push(unit);
  }
  return order;
}

/** The first unit on the card of the box's default response. */
export function firstDueUnit(orders: Orders, box: StandingBox, fn: string): Unit | undefined {
  let least = Infinity;
  for (let unit = 0; unit < orders.units.length; unit++) least = Math.min(least, sortKey(orders, box, unit));
  return listedOn(box.card, fn)[0] ?? orders.units[least % orders.units.length];
}
