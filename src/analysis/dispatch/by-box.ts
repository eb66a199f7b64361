import { boxesOf, type PlacedBox } from '../../county/boxes';
import { chooseCard, type ChiefsCard } from '../../county/cards/chiefs-cards';
import { readType } from '../../county/cards/incident-types';
import { rankCards, type RankedCard } from '../../county/cards/rank';
import type { Database } from '../../db/database';
import { policyOf } from '../../plan/policy';
import type { Alarm, Period, Plan } from '../../plan/types';
import { isDue } from './assignment';
import { availabilityOf } from './availability';
import { rosterFunction, type Sending } from './call';
import { dueOrder, wholeCards } from './due-order';
import { levelsOf, send } from './send';
import type { DueUnit, Shortfall, Wave } from './types';

export interface BoxResponse {
  box: PlacedBox;
  /** In the order called. `miles` is to the box, and null for no route. */
  units: Pick<DueUnit, 'unit' | 'station' | 'agency' | 'function' | 'alarm' | 'miles'>[];
  shortfalls: Shortfall[];
  waves: Wave[];
}

export interface BoxesQuestion {
  /** The policy's usual structure fire, unless given. */
  type?: string;
  alarm?: Alarm;
  period: Period;
}

/** Room for units that are unstaffed, share a crew, or already go as something else. */
const SPARE_DEPTH = 8;

function responseOf(box: PlacedBox, { assignment, shortfalls, waves }: Sending): BoxResponse {
  const units = assignment.places.filter(isDue).map(({ unit, function: fn, alarm, dues }) => ({
    unit: unit.unit,
    station: unit.station,
    agency: assignment.agencyOf(unit),
    function: fn,
    alarm,
    miles: dues.find((due) => due.station === unit.station)?.miles ?? null,
  }));
  return { box, units, shortfalls, waves };
}

/**
 * What each box sends with every unit at home, by the same rules as the preview, in the order of `boxes`. All their
 * cards are ranked in one query. A unit's `alarm` tells the lower levels' responses too.
 */
export function responsesByBox(
  db: Database,
  plan: Plan,
  question: BoxesQuestion,
  boxes: readonly PlacedBox[] = boxesOf(plan).all,
): BoxResponse[] {
  const { usualType, cardiacArrestAdds } = policyOf(plan);
  const asked = { plan, period: question.period, ...readType(plan, question.type ?? usualType, question.alarm) };
  const levels = boxes.map((box) => levelsOf({ ...asked, box }));
  const totals = levels.flat().flatMap((level) => [...(level.totals ?? [])]);
  const functions = new Set(totals.map(([fn]) => fn));
  if (asked.type.cardiacArrest && cardiacArrestAdds) functions.add(rosterFunction(plan, cardiacArrestAdds));
  const depth = totals.reduce((most, [, total]) => Math.max(most, total), 0) + SPARE_DEPTH;

  const wanted = boxes.flatMap((box, i) => {
    const cards = new Set(levels[i].map(({ runCard }) => chooseCard(plan, runCard, box).card));
    return [...cards].map((card) => ({ box, card, place: box.measure }));
  });
  const ranked = new Map(boxes.map((box) => [box, new Map<ChiefsCard | null, RankedCard>()]));
  rankCards(db, plan, wanted, [...functions], depth).forEach((card, i) =>
    ranked.get(wanted[i].box)?.set(wanted[i].card, card),
  );

  const availability = availabilityOf(plan, question.period);
  return boxes.map((box) => {
    const whole = wholeCards(db, plan, box.measure, [...functions]);
    const top = dueOrder(plan, box.measure, (card) => ranked.get(box)?.get(card) ?? new Map());
    const cutShort = new Set<string>();
    const sending = send({
      ...asked,
      box,
      availability,
      order: (card, fn) => {
        if (!ranked.get(box)?.get(card)?.has(fn)) return whole(card, fn);
        const dues = top(card, fn);
        if (dues.length >= depth) cutShort.add(fn);
        return dues;
      },
    });
    const ranOut = sending.shortfalls.some((one) => cutShort.has(one.function));
    return responseOf(box, ranOut ? send({ ...asked, box, availability, order: whole }) : sending);
  });
}
