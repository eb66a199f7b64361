import type { Target } from '../../../county/box-demand';
import type { WantedList } from '../../../county/cards/candidates';
import type { ChiefsCard } from '../../../county/cards/chiefs-cards';
import { rankLists } from '../../../county/cards/rank';
import type { Database } from '../../../db/database';
import { policyOf } from '../../../plan/policy';
import type { Plan } from '../../../plan/types';
import { rosterFunction } from '../../dispatch/call';
import { dueOrder, type Due } from '../../dispatch/due-order';
import type { Situation } from './situations';

/** The top of one function's order on one card. */
export interface Order {
  function: string;
  /** The card has more units below these. */
  isCut: boolean;
  dues: Due[];
}

/** The few calls that reach farther down a card have it ranked whole. */
const DEPTH = 12;

/** For each situation, the orders that its call is likely to read. They are ranked in one query. */
export function ordersFor(db: Database, plan: Plan, situations: readonly Situation[], byResponses: boolean): Order[][] {
  const { cardiacArrestAdds } = policyOf(plan);
  const added = byResponses && cardiacArrestAdds ? rosterFunction(plan, cardiacArrestAdds) : '';
  const [lists, known] = [[] as WantedList[], new Map<Target | null, Map<string, number>>()];
  const listOf = (place: Target | null, card: ChiefsCard | null, fn: string): number => {
    const [here, key] = [known.get(place) ?? new Map<string, number>(), `${card?.key} ${fn}`];
    if (!here.has(key)) known.set(place, here.set(key, lists.push({ place, card, function: fn }) - 1));
    return here.get(key) as number;
  };
  const wanted = situations.map(({ place, card, type, level }) => {
    const functions = new Set(level.totals?.keys());
    if (added && type.cardiacArrest) functions.add(added);
    return [...functions].map((fn) => listOf(place, card, fn));
  });
  const orders = rankLists(db, plan, lists, DEPTH).map((units, i): Order => {
    const { place, card, function: fn } = lists[i];
    const dues = dueOrder(plan, place, () => new Map([[fn, units]]))(card, fn);
    return { function: fn, isCut: units.length >= DEPTH, dues };
  });
  return wanted.map((some) => some.map((list) => orders[list]));
}
