import { boxesOf } from '../../county/boxes';
import { rankCards, type RankedCard } from '../../county/cards/rank';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { cardFunctions, defaultCardOf, depthFor } from '../cards/run-cards';
import { cardsOfBox } from '../cards/uses';

export interface CardOrder {
  box: string;
  /** The chief's card, or '' for mileage order. */
  card: string;
  order: RankedCard;
}

/** Every run card of those of the boxes that the plan has, each box's default first. */
export function cardOrders(db: Database, plan: Plan, ids: readonly string[]): CardOrder[] {
  const wanted = ids
    .flatMap((id) => boxesOf(plan).byId.get(id) ?? [])
    .flatMap((box) =>
      [...new Set([defaultCardOf(plan, box).card, ...cardsOfBox(plan, box)])].map((card) => ({
        box,
        card,
        place: box.measure,
      })),
    );
  const depth = Math.max(0, ...wanted.map(({ box }) => depthFor(plan, box)));
  const ranked = rankCards(db, plan, wanted, cardFunctions(plan), depth);
  return wanted.map(({ box, card }, i) => ({ box: box.id, card: card?.name ?? '', order: ranked[i] }));
}
