import type { PlacedBox } from '../../county/boxes';
import type { ChiefsCard } from '../../county/cards/chiefs-cards';
import { rankLists } from '../../county/cards/rank';
import { reportMiles } from '../../county/miles/drives';
import { rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import { groupBy, least } from '../../plan/group';
import type { Plan, Unit } from '../../plan/types';
import SKIPS from './skips.sql?raw';
import type { CardAudit, ShortList, Skip } from './types';
import { cardUses } from './uses';
import { MUCH_CLOSER_MILES } from './words';

interface UsedCard {
  box: PlacedBox;
  card: ChiefsCard;
}

/** The functions that the chief lists units for and that the box asks for. One with no list is in mileage order by choice. */
function listsAsked(
  plan: Plan,
  used: readonly UsedCard[],
): (UsedCard & { function: string; listed: number; asked: number[] })[] {
  return used.flatMap(({ box, card }) =>
    [...groupBy(card.listed, (one) => one.function)].flatMap(([fn, { length }]) => {
      const asked = cardUses(plan, box).get(card)?.asked.get(fn);
      return asked ? { box, card, function: fn, listed: length, asked: [...asked] } : [];
    }),
  );
}

/** Worst first. */
export function skipsOn(
  db: Database,
  plan: Plan,
  used: readonly UsedCard[],
  closerByMiles = MUCH_CLOSER_MILES,
): Skip[] {
  const lists = listsAsked(plan, used).map((list) => ({ ...list, place: list.box.measure }));
  if (lists.length === 0) return [];
  const mostAtAStation = Math.max(
    ...[...groupBy(rosterOf(plan).units, (unit) => unit.station).values()].map(({ length }) => length),
  );
  // Deep enough to reach past every station that is sent, to the nearest one that is not.
  const depth = lists.reduce(
    (most, { listed, asked }) => Math.max(most, listed + Math.max(...asked) * mostAtAStation + 1),
    0,
  );
  const ranked = rankLists(db, plan, lists, depth);
  const units = ranked.flatMap((own, list) => own.map((due) => ({ list, due })));
  const counts = lists.flatMap(({ asked }, list) => asked.map((count) => ({ list, count })));
  const { byId } = stationsOf(plan);
  // A rescue engine that goes as an engine has not been skipped as a rescue.
  const isSpare = ({ box, card, function: fn }: (typeof lists)[number], { function: [main] }: Unit): boolean =>
    main === fn || !cardUses(plan, box).get(card)?.asked.has(main);
  db.load('audited_units', {
    spare: Int32Array.from(units, ({ list, due }) => Number(isSpare(lists[list], due.unit))),
    list_key: Int32Array.from(units, ({ list }) => list),
    rank: Int32Array.from(units, ({ due }) => due.rank),
    station_key: Int32Array.from(units, ({ due }) => byId.get(due.unit.station)?.key ?? -1),
    miles: Float64Array.from(units, ({ due }) => due.miles ?? Infinity),
  });
  db.load('audited_counts', {
    list_key: Int32Array.from(counts, ({ list }) => list),
    asked: Int32Array.from(counts, ({ count }) => count),
  });
  return db.query<Record<'list' | 'asked' | 'sent' | 'skipped', number>>(SKIPS, closerByMiles).map((row) => {
    const { box, card, function: fn } = lists[row.list];
    const [{ unit, rank, miles }, closer] = [row.sent, row.skipped].map((place) => ranked[row.list][place - 1]);
    const closerMiles = closer.miles ?? 0;
    return {
      box: box.id,
      card: card.name,
      agency: card.agency,
      function: fn,
      asked: row.asked,
      unit: unit.unit,
      rank,
      miles,
      closerUnit: closer.unit.unit,
      closerMiles,
      milesCloser: miles === null ? null : reportMiles(miles - closerMiles),
    };
  });
}

/** A chief's list should hold twice the largest count asked of it. Those that lack the most come first. */
export function shortLists(plan: Plan, used: readonly UsedCard[]): ShortList[] {
  const lists = listsAsked(plan, used).map((list) => ({ ...list, asked: Math.max(...list.asked) }));
  return [...groupBy(lists, (list) => `${list.card.key} ${list.function}`).values()]
    .flatMap((same): ShortList | [] => {
      const { box, card, function: fn, listed, asked } = least(same, (list) => -list.asked);
      const advised = Math.min(2 * asked, rosterOf(plan).units.filter((unit) => unit.function.includes(fn)).length);
      return listed < advised
        ? { card: card.name, agency: card.agency, function: fn, listed, asked, box: box.id, advised }
        : [];
    })
    .sort((a, b) => b.advised - b.listed - (a.advised - a.listed));
}

export function auditCards(db: Database, plan: Plan, boxes: readonly PlacedBox[], closerByMiles?: number): CardAudit {
  const used = boxes.flatMap((box) => [...cardUses(plan, box).keys()].flatMap((card) => (card ? { box, card } : [])));
  return {
    cards: new Set(used.map(({ card }) => card)).size,
    boxes: new Set(used.map(({ box }) => box)).size,
    skips: skipsOn(db, plan, used, closerByMiles),
    short: shortLists(plan, used),
  };
}
