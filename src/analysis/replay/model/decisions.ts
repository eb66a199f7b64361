// The preview's own rules choose every unit of a replay, but they are too slow to run for each of 100,000 calls, many
// times over. So each run of them is remembered as a path of a tree: the questions that they asked about units, the
// answers, and whom they then sent. A later call that gives the same answers gets the same units.
import { perObject } from '../../../cache/remember';
import type { Target } from '../../../county/box-demand';
import { rosterOf } from '../../../county/roster';
import type { Database } from '../../../db/database';
import { policyOf } from '../../../plan/policy';
import type { Unit } from '../../../plan/types';
import { availabilityOf, type Absence } from '../../dispatch/availability';
import type { CallForUnits, Sending } from '../../dispatch/call';
import { wholeCards, type Due, type DueOrder } from '../../dispatch/due-order';
import { send, sendTotals } from '../../dispatch/send';
import type { Cards } from './cards';
import { companyOf } from './companies';
import { isFull, rootsOf, type Memory, type Place } from './memory';
import { duesOf, type Order } from './orders';
import type { Situation } from './situations';
import type { Asker, Path } from './trees';

/** What the rules may ask. A question is one of these, plus four times its unit's number. A second call is about no unit. */
export const [IS_TAKEN, IS_SECOND_CALL] = [0, 2];
const STAYS_HOME = 1;

/** Whom the dispatch rules send in a situation, given by its index, as the units stand. */
export type Decide = (situation: number, ask: Asker) => readonly Place[];

function placesIn(
  { assignment, noResponse, shortfalls }: Sending,
  { units, functions }: Memory,
  known: readonly string[],
): Place[] {
  const waitOf = (unit: string | null): [failedBefore: number, seconds: number] => {
    const replaced = noResponse.find(({ replacedBy }) => unit !== null && replacedBy === unit);
    if (!replaced) return [0, 0];
    const [failedBefore, seconds] = waitOf(replaced.unit);
    return [failedBefore + 1, seconds + 60 * (replaced.afterMinutes ?? 0)];
  };
  const places: Place[] = [];
  const add = (name: string, unit: string | null): void => {
    const [fn, [failedBefore, waitSeconds], failure] = [
      functions.of(name),
      waitOf(unit),
      noResponse.find((one) => one.unit === unit),
    ];
    const nth = places.filter((place) => place.function === fn && !place.failsAfter).length;
    // Never 0, which would say that it turned out.
    const failsAfter = failure ? Math.max(1, 60 * (failure.afterMinutes ?? 0)) : 0;
    places.push({
      unit: unit === null ? -1 : units.of(unit),
      function: fn,
      nth,
      failedBefore,
      waitSeconds,
      failsAfter,
    });
  };
  for (const one of assignment.places) if (one.state !== 'empty') add(one.function, one.unit.unit);
  for (const one of shortfalls) if (one.onRoster || known.includes(one.function)) add(one.function, null);
  return places;
}

const TAKEN: Absence = { kind: 'busy', why: 'is busy' };

export function decider(
  db: Database,
  { plan, records, situations: { all }, orders, byResponses }: Cards,
  memory: Memory,
): Decide {
  const roots = rootsOf(plan, memory, all, orders, byResponses);
  const atRest = { day: availabilityOf(plan, 'day'), night: availabilityOf(plan, 'night') };
  const asksSecondCall = byResponses && policyOf(plan).secondCallAlertsNextDue;
  const [about, company] = [
    (question: number, { unit }: Unit): number => question + 4 * memory.units.of(unit),
    perObject((unit: Unit) => companyOf(plan, unit)),
  ];
  const wholeOrders = new Map<Target | null, Map<string, Due[]>>();
  const wholeOrder =
    (place: Target | null): DueOrder =>
    (card, fn) => {
      const [here, key] = [wholeOrders.get(place) ?? new Map<string, Due[]>(), `${card?.key} ${fn}`];
      if (!here.has(key)) wholeOrders.set(place, here.set(key, wholeCards(db, plan, place, [fn])(card, fn)));
      return here.get(key) ?? [];
    };

  function runRules({ box, type, period, level }: Situation, order: DueOrder, ask: Asker): Sending {
    const failed: string[] = [];
    // When a company does not turn out, the dispatcher does not try its other units.
    const absence = (unit: Unit): Absence | undefined =>
      atRest[period].absent.get(unit) ??
      (failed.includes(company(unit)) || ask(about(IS_TAKEN, unit)) ? TAKEN : undefined);
    const fails = (unit: Unit): boolean => ask(about(STAYS_HOME, unit)) && failed.push(company(unit)) > 0;
    const availability = {
      ...atRest[period],
      absent: { get: absence, has: (unit: Unit): boolean => absence(unit) !== undefined },
    };
    const secondCall = asksSecondCall && ask(IS_SECOND_CALL);
    const call: CallForUnits = {
      plan,
      box,
      type,
      period,
      order,
      alarm: '1',
      availability,
      failing: { has: fails },
      secondCall,
    };
    return byResponses ? send(call) : sendTotals(call, level);
  }

  /** A call that reads beyond the top of its own card is not remembered, since its tree's name says nothing of the rest. */
  function learn(index: number, ask: Asker): Place[] {
    const [situation, tops, path] = [all[index], orders[index], [] as Path];
    let isBeyond = false;
    const noting: Asker = (question) =>
      (path.find(([asked]) => asked === question) ?? path[path.push([question, ask(question)]) - 1])[1];
    const top: DueOrder = (card, fn) => {
      const own = card?.key === situation.card?.key ? tops.find((one) => one.function === fn) : undefined;
      if (own) return duesOf(plan, own);
      if (!rosterOf(plan).functions.includes(fn)) return [];
      isBeyond = true;
      return wholeOrder(situation.place)(card, fn);
    };
    const sending = runRules(situation, top, noting);
    // A special rule that finds nobody at the top names no shortfall, so with the responses the last place is watched too.
    const ranOut = ({ isCut, units, function: fn }: Order): boolean =>
      isCut &&
      (sending.shortfalls.some((short) => short.function === fn) ||
        (byResponses && path.some(([question]) => question === about(IS_TAKEN, units[units.length - 1]))));
    if (tops.some(ranOut))
      return placesIn(runRules(situation, wholeOrder(situation.place), ask), memory, records.asks.functions);
    const places = placesIn(sending, memory, records.asks.functions);
    if (!isBeyond && !isFull(memory)) memory.trees.add(roots[index], path, places);
    return places;
  }

  return (index, ask) => memory.trees.walk(roots[index], ask) ?? learn(index, ask);
}
