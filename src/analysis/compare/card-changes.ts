import { perObject } from '../../cache/remember';
import type { ChiefsCard } from '../../county/cards/chiefs-cards';
import { looseKey } from '../../plan/ids';
import { sameValue } from '../../plan/same';
import type { Unit } from '../../plan/types';
import { cardOrder, isAsFar, listedOn, nearestUnits, NO_ORDERS } from './orders';
import type { Side } from './sides';
import type { SnapshotBox } from './snapshot';
import type { CardChange, OrderChange } from './types';

type Card = ChiefsCard | null;

const sameNames = (a: readonly Unit[], b: readonly Unit[]): boolean =>
  a.length === b.length && a.every((unit, i) => unit.unit === b[i].unit);

const listsText = perObject((card: ChiefsCard) =>
  card.listed.map((one) => `${one.function} ${one.unit.unit}`).join('\n'),
);

const nameKey = perObject((card: ChiefsCard) => looseKey(card.name));

const sameLists = (a: Card, b: Card): boolean => a === b || (a && listsText(a)) === (b && listsText(b));

/** Cards pair up by name. One that a box uses in only one plan is set against its default card in the other. */
function cardPairs(was: SnapshotBox, now: SnapshotBox): [Card, Card][] {
  const twin = (card: ChiefsCard, box: SnapshotBox): Card =>
    box.otherCards.find((other) => nameKey(other) === nameKey(card)) ?? box.card;
  return [
    [was.card, now.card],
    ...now.otherCards.map((card): [Card, Card] => [twin(card, was), card]),
    ...was.otherCards.filter((card) => twin(card, now) === now.card).map((card): [Card, Card] => [card, now.card]),
  ];
}

function firstDifference(fn: string, was: readonly Unit[], now: readonly Unit[]): OrderChange | null {
  for (let i = 0; i < Math.max(was.length, now.length); i++) {
    const before = i < was.length ? was[i].unit : '';
    const after = i < now.length ? now[i].unit : '';
    if (before !== after) return { function: fn, rank: i + 1, before, after };
  }
  return null;
}

export function cardChanges(before: Side, after: Side, functions: readonly string[]): CardChange[] {
  const fleets = functions.map((fn) => {
    const [from, to] = [before, after].map((side) => side.orders.get(fn) ?? NO_ORDERS);
    const sameUnits = sameNames(from.units, to.units);
    return { fn, from, to, sameUnits, sameStarts: sameUnits && sameValue(from.slots, to.slots) };
  });
  const cards: CardChange[] = [];
  for (const now of after.boxes.values()) {
    const was = before.boxes.get(now.box);
    if (!was) continue;
    const pairs = cardPairs(was, now);
    const sameCards = pairs.every(([wasCard, nowCard]) => sameLists(wasCard, nowCard));
    const found = pairs.map((): OrderChange[] => []);
    for (const { fn, from, to, sameUnits, sameStarts } of fleets) {
      // One column of miles serves one spot on one graph, with one set of closures.
      const sameMiles = sameStarts && from.columns[was.placed.key] === to.columns[now.placed.key];
      if (sameCards && (sameMiles || (sameUnits && isAsFar(from, was, to, now)))) continue;
      const wasNearest = nearestUnits(from, was);
      const nowNearest = nearestUnits(to, now);
      if (sameCards && sameNames(wasNearest, nowNearest)) continue;
      for (let pair = 0; pair < pairs.length; pair++) {
        const wasOrder = cardOrder(wasNearest, listedOn(pairs[pair][0], fn));
        const change = firstDifference(fn, wasOrder, cardOrder(nowNearest, listedOn(pairs[pair][1], fn)));
        if (change) found[pair].push(change);
      }
    }
    found.forEach((changes, pair) => {
      const [wasCard, nowCard] = pairs[pair];
      const card = (pair > now.otherCards.length ? wasCard : nowCard)?.name ?? '';
      if (changes.length > 0) cards.push({ box: now.box, card, changes: changes.sort((a, b) => a.rank - b.rank) });
    });
  }
  return cards.sort((a, b) => a.changes[0].rank - b.changes[0].rank);
}
