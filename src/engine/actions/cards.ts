import { cardShown, type ListEntry } from '../../analysis/cards/box-card';
import { copyCard } from '../../analysis/cards/copy-card';
import { addCard, removeCard, renameCard, setList } from '../../analysis/cards/edit-cards';
import { setEffective } from '../../analysis/cards/effective';
import { selectBoxes } from '../../analysis/cards/run-cards';
import { boxesOf, requireBox, type PlacedBox } from '../../county/boxes';
import type { ChiefsCard } from '../../county/cards/chiefs-cards';
import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import type { Workbench } from '../workbench';

/** One of a box's cards. A blank name is the card of its responses that name none. */
export interface CardOfBox {
  box: string;
  card: string;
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
export function editList({ plan }: Workbench, named: CardOfBox, fn: string | null, entries: ListEntry[]): Change {
  const { box, card } = find(plan, named);
  return setList(plan, box, card, fn, fn ? entries : []);
}

export function add({ plan }: Workbench, named: CardOfBox, name: string, asCopy: boolean): Change {
  const { box, card } = find(plan, named);
  return addCard(plan, box, name, asCopy ? card : null);
}

export function rename({ plan }: Workbench, named: CardOfBox, name: string): Change {
  const { box, card } = findChiefs(plan, named);
  return renameCard(plan, box, card, name);
}

export function remove({ plan }: Workbench, named: CardOfBox): Change {
  return removeCard(plan, findChiefs(plan, named).card);
}

export function copy({ plan }: Workbench, named: CardOfBox, targets: string[]): Change {
  return copyCard(plan, findChiefs(plan, named), selectBoxes(plan, { box: targets }));
}

export function setEffectiveDate({ plan }: Workbench, box: string, day: string): Change {
  return setEffective(plan, requireBox(boxesOf(plan), box).id, day);
}
