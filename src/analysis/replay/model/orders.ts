import type { Target } from '../../../county/box-demand';
import type { WantedList } from '../../../county/cards/candidates';
import type { ChiefsCard } from '../../../county/cards/chiefs-cards';
import { rankLists, type RankedUnit } from '../../../county/cards/rank';
import type { Database } from '../../../db/database';
import { groupBy } from '../../../plan/group';
import { policyOf } from '../../../plan/policy';
import type { Plan, Unit } from '../../../plan/types';
import { rosterFunction } from '../../dispatch/call';
import { dueOrder, type Due } from '../../dispatch/due-order';
import type { Situation } from './situations';

/** The top of one function's order on one card. */
export interface Order {
  function: string;
  card: ChiefsCard | null;
  units: Unit[];
  /** So many of the first are the chief's. */
  listed: number;
  /** The card has more units below these. */
  isCut: boolean;
}

/** As the dispatch rules take it. A county has too many orders to keep them all in this form. */
export function duesOf(plan: Plan, { function: fn, card, units, listed }: Order): Due[] {
  const ranked = units.map((unit, i): RankedUnit => ({
    unit,
    rank: i + 1,
    miles: null,
    source: i < listed ? 'listed' : 'mileage',
  }));
  return dueOrder(plan, null, () => new Map([[fn, ranked]]))(card, fn);
}

/** By the most units that a list is asked for, how deep it is ranked. The few calls that reach farther have it ranked whole. */
const depthFor = (asked: number): number => (asked <= 2 ? 8 : 16);

/** For each situation, the orders that its call is likely to read. */
export function ordersFor(db: Database, plan: Plan, situations: readonly Situation[], byResponses: boolean): Order[][] {
  const { cardiacArrestAdds } = policyOf(plan);
  const added = byResponses && cardiacArrestAdds ? rosterFunction(plan, cardiacArrestAdds) : '';
  type List = WantedList & { asked: number; order: Order };
  const byPlace = new Map<Target | null, List[]>();
  const orders = situations.map(({ place, card, type, level }) => {
    const lists = byPlace.get(place) ?? [];
    byPlace.set(place, lists);
    const orderOf = (fn: string, asked: number): Order => {
      const list =
        lists.find((one) => one.card === card && one.function === fn) ??
        lists[
          lists.push({
            place,
            card,
            function: fn,
            asked,
            order: { function: fn, card, units: [], listed: 0, isCut: false },
          }) - 1
        ];
      list.asked = Math.max(list.asked, asked);
      return list.order;
    };
    const own: Order[] = [];
    level.totals?.forEach((count, fn) => own.push(orderOf(fn, count)));
    if (added && type.cardiacArrest && !level.totals?.has(added)) own.push(orderOf(added, 1));
    return own;
  });
  for (const [depth, lists] of groupBy([...byPlace.values()].flat(), ({ asked }) => depthFor(asked))) {
    rankLists(db, plan, lists, depth).forEach((units, i) => {
      const { order } = lists[i];
      order.units = units.map(({ unit }) => unit);
      order.listed = units.filter(({ source }) => source === 'listed').length;
      order.isCut = units.length >= depth;
    });
  }
  return orders;
}
