import { boxesOf, type PlacedBox } from '../../../county/boxes';
import type { Database } from '../../../db/database';
import type { Plan } from '../../../plan/types';
import { ordersFor, type Order } from './orders';
import { whereaboutsOf, type Records, type Whereabouts } from './records';
import { situationsOf, type Situations } from './situations';

/** What each call finds in one plan: its box, what it asks for, and the order of units. */
export interface Cards {
  plan: Plan;
  records: Records;
  byResponses: boolean;
  places: Whereabouts;
  boxes: readonly PlacedBox[];
  situations: Situations;
  /** By situation. */
  orders: Order[][];
}

export function cardsOf(db: Database, records: Records, plan: Plan, byResponses: boolean): Cards {
  const places = whereaboutsOf(records, plan);
  const situations = situationsOf(records, plan, places, byResponses);
  const orders = ordersFor(db, plan, situations.all, byResponses);
  return { plan, records, places, boxes: boxesOf(plan).all, situations, orders, byResponses };
}
