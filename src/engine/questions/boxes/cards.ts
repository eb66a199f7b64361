import { auditCards, type CardAudit } from '../../../analysis/cards/audit';
import { boxCard as buildBoxCard, cardShown, type BoxCard, type ListEntry } from '../../../analysis/cards/box-card';
import type { ChiefsCard } from '../../../analysis/cards/chiefs-cards';
import { copyCard } from '../../../analysis/cards/copy-card';
import { addCard, removeCard, renameCard, setList } from '../../../analysis/cards/edit-cards';
import { setEffective } from '../../../analysis/cards/effective';
import {
  firstDueShares,
  withShares,
  type FirstDueShare,
  type SharedLine,
} from '../../../analysis/cards/first-due-share';
import {
  runCards,
  selectBoxes,
  type BoxSelection,
  type CardLine,
  type CardQuestion,
} from '../../../analysis/cards/run-cards';
import { boxesOf, requireBox, type PlacedBox } from '../../../analysis/county/boxes';
import type { Change } from '../../../plan/edits';
import { InputError } from '../../../plan/errors';
import type { Plan } from '../../../plan/types';
import type { Workbench } from '../../workbench';

/** One of a box's cards. A blank name is the card of its responses that name none. */
export interface CardOfBox {
  box: string;
  card: string;
}

export async function cards(
  { plan, database }: Workbench,
  question: CardQuestion,
): Promise<{ lines: CardLine[]; notes: string[] }> {
  return runCards(await database(), plan, question);
}

/** The same, with each first due's share of its box. For a whole county that is far more work than the cards. */
export async function cardsWithShares(
  bench: Workbench,
  question: CardQuestion,
): Promise<{ lines: SharedLine[]; notes: string[] }> {
  const { lines, notes } = await cards(bench, question);
  return { lines: withShares(bench.plan, lines), notes };
}

/** For what share of a box a station is the nearest with a function. It is asked apart, so that no card waits for it. */
export function firstDueShare({ plan }: Workbench, box: string, fn: string, station: string): FirstDueShare | null {
  return firstDueShares(plan, [{ box: requireBox(boxesOf(plan), box), function: fn, station }])[0];
}

/** With no card named, that of the box's default response. */
export async function boxCard({ plan, database }: Workbench, box: string, card?: string | null): Promise<BoxCard> {
  return buildBoxCard(await database(), plan, box, card);
}

export async function cardAudit(
  { plan, database }: Workbench,
  selection: BoxSelection,
  closerByMiles?: number,
): Promise<CardAudit> {
  return auditCards(await database(), plan, selectBoxes(plan, selection), closerByMiles);
}

function find(plan: Plan, named: CardOfBox): { box: PlacedBox; card: ChiefsCard | null } {
  const box = requireBox(boxesOf(plan), named.box);
  return { box, card: cardShown(plan, box, named.card).card };
}

function findChiefs(plan: Plan, named: CardOfBox): { box: PlacedBox; card: ChiefsCard } {
  const { box, card } = find(plan, named);
  if (card) return { box, card };
  throw new InputError(`Box ${box.id} is in mileage order here. List a unit first, to give it a card.`);
}

/** With no function, the whole card goes back to mileage order. */
export function cardListChange({ plan }: Workbench, named: CardOfBox, fn: string | null, entries: ListEntry[]): Change {
  const { box, card } = find(plan, named);
  return setList(plan, box, card, fn, fn ? entries : []);
}

export function cardAddition({ plan }: Workbench, named: CardOfBox, name: string, asCopy: boolean): Change {
  const { box, card } = find(plan, named);
  return addCard(plan, box, name, asCopy ? card : null);
}

export function cardRenaming({ plan }: Workbench, named: CardOfBox, name: string): Change {
  const { box, card } = findChiefs(plan, named);
  return renameCard(plan, box, card, name);
}

export function cardRemoval({ plan }: Workbench, named: CardOfBox): Change {
  return removeCard(plan, findChiefs(plan, named).card);
}

export function cardCopying({ plan }: Workbench, named: CardOfBox, targets: string[]): Change {
  return copyCard(plan, findChiefs(plan, named), selectBoxes(plan, { box: targets }));
}

export function effectiveDateChange({ plan }: Workbench, box: string, day: string): Change {
  return setEffective(plan, requireBox(boxesOf(plan), box).id, day);
}
