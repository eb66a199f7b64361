// The preview's own rules choose every unit of a replay, but they are too slow to run for each of 100,000 calls, many
// times over. So each run of them is remembered as a path of a tree: the questions that they asked about units, the
// answers, and whom they then sent. A later call that gives the same answers gets the same units.
import { stage } from '../../../cache/stage';
import type { Target } from '../../../county/box-demand';
import { rosterOf } from '../../../county/roster';
import { stationsOf } from '../../../county/stations';
import type { Database } from '../../../db/database';
import { policyOf, type Policy } from '../../../plan/policy';
import type { Plan, Unit } from '../../../plan/types';
import { availabilityOf, type Absence } from '../../dispatch/availability';
import type { CallForUnits, Sending } from '../../dispatch/call';
import { wholeCards, type DueOrder } from '../../dispatch/due-order';
import { send, sendTotals } from '../../dispatch/send';
import type { Asks } from '../calls/asks';
import { Numbering } from '../numbering';
import { companyOf } from './companies';
import type { Order } from './orders';
import type { Situation } from './situations';

/** One place on a call. */
export interface Place {
  /** A number of `Memory.units`, or -1 where no unit could be found. */
  unit: number;
  /** A number of `Memory.functions`. */
  function: number;
  /** The units before it in its place that did not turn out, and the seconds that the policy waits for them. */
  failedBefore: number;
  waitSeconds: number;
  /** For one that does not turn out, the seconds until the policy replaces it. Otherwise 0. */
  failsAfter: number;
}

/** What the rules may ask. Only the last is not about a unit. */
export const [IS_TAKEN, STAYS_HOME, IS_SECOND_CALL] = [0, 1, 2];
export type Asker = (question: number, unit: number) => boolean;

interface Node {
  question: number;
  unit: number;
  yes: Node | null;
  no: Node | null;
  /** At the end of a path. */
  places: Place[] | null;
}

const newNode = (): Node => ({ question: -1, unit: -1, yes: null, no: null, places: null });

/** It is shared by all plans with one policy, so a proposal starts with every tree that it leaves as it was. */
export interface Memory {
  units: Numbering<string>;
  functions: Numbering<string>;
  /** Descriptions of units and of orders, whose numbers make a tree's name short. */
  texts: Numbering<string>;
  trees: Map<string, Node>;
  size: number;
}

/** About 150 MB. A full memory learns no more, and the next plan starts a new one. */
const MOST_NODES = 1_000_000;

const holderOf = stage<[Asks, Policy, Plan['task-forces']], { memory?: Memory }>(() => ({}));

export function memoryFor(asks: Asks, plan: Plan): Memory {
  const holder = holderOf(asks, policyOf(plan), plan['task-forces']);
  if (!holder.memory || holder.memory.size >= MOST_NODES) {
    const [units, texts] = [new Numbering<string>(), new Numbering<string>()];
    holder.memory = { units, texts, functions: new Numbering(asks.functions), trees: new Map(), size: 0 };
  }
  return holder.memory;
}

/** Two situations have one name when all that the rules can read of them is the same. */
function treeNamer(
  plan: Plan,
  { texts }: Memory,
  byResponses: boolean,
): (situation: Situation, orders: Order[]) => string {
  const [{ units, functions }, { byId }] = [rosterOf(plan), stationsOf(plan)];
  const described = new Map(
    units.map((unit) => [unit, texts.of(JSON.stringify([unit, byId.get(unit.station)?.agency]))]),
  );
  const housed = (station: string): string =>
    units.flatMap((unit) => (unit.station === station ? described.get(unit) : [])).join('+');
  const numbers = new Map<Order, number>();
  const numberOf = (order: Order): number => {
    if (!numbers.has(order)) {
      const dues = order.dues.map(
        ({ unit, wholeStation }) => `${described.get(unit)}${wholeStation ? `:${housed(unit.station)}` : ''}`,
      );
      numbers.set(order, texts.of(`${order.function} ${dues.join()}`));
    }
    return numbers.get(order) as number;
  };
  const roster = texts.of(functions.join('\n'));
  return ({ box, type, period, level }, orders) => {
    const asked = orders.map((order) => `${numberOf(order)}x${level.totals?.get(order.function)}`).join();
    // Without the responses, a type matters only to the wait for a unit that does not turn out.
    const kind = byResponses ? `${type.type}\n${box?.agency}` : `${Boolean(type.ems)}${Boolean(type.nonEmergency)}`;
    return `${roster} ${period} ${asked} ${kind}`;
  };
}

function placesIn(
  { assignment, noResponse, shortfalls }: Sending,
  { units, functions }: Memory,
  known: readonly string[],
): Place[] {
  const waits = new Map<string | null, Pick<Place, 'failedBefore' | 'waitSeconds'>>();
  const waitOf = (unit: string): Pick<Place, 'failedBefore' | 'waitSeconds'> =>
    waits.get(unit) ?? { failedBefore: 0, waitSeconds: 0 };
  for (const { unit, afterMinutes, replacedBy } of noResponse) {
    const { failedBefore, waitSeconds } = waitOf(unit);
    waits.set(replacedBy, { failedBefore: failedBefore + 1, waitSeconds: waitSeconds + 60 * (afterMinutes ?? 0) });
  }
  const place = (fn: string, unit: string | null): Place => {
    const { failedBefore, waitSeconds } = waitOf(unit ?? '');
    const failure = noResponse.find((one) => one.unit === unit);
    // Never 0, which would say that it turned out.
    const failsAfter = failure ? Math.max(1, 60 * (failure.afterMinutes ?? 0)) : 0;
    return {
      unit: unit === null ? -1 : units.of(unit),
      function: functions.of(fn),
      failedBefore,
      waitSeconds,
      failsAfter,
    };
  };
  return [
    ...assignment.places.filter(({ state }) => state !== 'empty').map((one) => place(one.function, one.unit.unit)),
    ...shortfalls.filter((one) => one.onRoster || known.includes(one.function)).map((one) => place(one.function, null)),
  ];
}

const TAKEN: Absence = { kind: 'busy', why: 'is busy' };

/** Whom the dispatch rules send in a situation, given by its index, as the units stand. */
export type Decide = (situation: number, ask: Asker) => readonly Place[];

export function decider(
  db: Database,
  plan: Plan,
  memory: Memory,
  {
    situations,
    orders,
    known,
    byResponses,
  }: { situations: Situation[]; orders: Order[][]; known: readonly string[]; byResponses: boolean },
): Decide {
  const nameOf = treeNamer(plan, memory, byResponses);
  const roots = situations.map((situation, i) => {
    const name = nameOf(situation, orders[i]);
    if (!memory.trees.has(name)) memory.size++;
    const root = memory.trees.get(name) ?? newNode();
    memory.trees.set(name, root);
    return root;
  });
  const atRest = { day: availabilityOf(plan, 'day'), night: availabilityOf(plan, 'night') };
  const asksSecondCall = byResponses && policyOf(plan).secondCallAlertsNextDue;
  const wholeOrders = new Map<Target | null, Map<string, ReturnType<DueOrder>>>();
  const wholeOrder =
    (place: Target | null): DueOrder =>
    (card, fn) => {
      const [here, key] = [wholeOrders.get(place) ?? new Map<string, ReturnType<DueOrder>>(), `${card?.key} ${fn}`];
      if (!here.has(key)) wholeOrders.set(place, here.set(key, wholeCards(db, plan, place, [fn])(card, fn)));
      return here.get(key) ?? [];
    };

  function runRules({ box, type, period, level }: Situation, order: DueOrder, ask: Asker): Sending {
    const failed = new Set<string>();
    // When a company does not turn out, the dispatcher does not try its other units.
    const absence = (unit: Unit): Absence | undefined =>
      atRest[period].absent.get(unit) ??
      ((failed.size > 0 && failed.has(companyOf(plan, unit))) || ask(IS_TAKEN, memory.units.of(unit.unit))
        ? TAKEN
        : undefined);
    const fails = (unit: Unit): boolean =>
      ask(STAYS_HOME, memory.units.of(unit.unit)) && Boolean(failed.add(companyOf(plan, unit)));
    const call: CallForUnits = {
      ...{ plan, box, type, period, order, alarm: '1' },
      availability: { ...atRest[period], absent: { get: absence, has: (unit) => absence(unit) !== undefined } },
      failing: { has: fails },
      secondCall: asksSecondCall && ask(IS_SECOND_CALL, -1),
    };
    return byResponses ? send(call) : sendTotals(call, level);
  }

  /** A call that reads beyond the top of its own card is not remembered, since a tree's name says nothing of the rest. */
  function learn(index: number, ask: Asker): Place[] {
    const [situation, tops] = [situations[index], orders[index]];
    let [node, isBeyond] = [roots[index], memory.size >= MOST_NODES];
    const path: [question: number, unit: number, answer: boolean][] = [];
    const noting: Asker = (question, unit) => {
      const earlier = path.find((one) => one[0] === question && one[1] === unit);
      return (earlier ?? path[path.push([question, unit, ask(question, unit)]) - 1])[2];
    };
    const top: DueOrder = (card, fn) => {
      const own = card?.key === situation.card?.key ? tops.find((one) => one.function === fn) : undefined;
      if (own) return own.dues;
      isBeyond ||= rosterOf(plan).functions.includes(fn);
      return wholeOrder(situation.place)(card, fn);
    };
    const sending = runRules(situation, top, noting);
    const isRead = ({ isCut, dues }: Order): boolean =>
      isCut && path.some(([, unit]) => memory.units.all[unit] === dues[dues.length - 1].unit.unit);
    const ranOut = tops.some(
      (one) => isRead(one) || (one.isCut && sending.shortfalls.some((short) => short.function === one.function)),
    );
    if (ranOut) return placesIn(runRules(situation, wholeOrder(situation.place), ask), memory, known);
    const places = placesIn(sending, memory, known);
    if (isBeyond) return places;
    for (const [question, unit, answer] of path) {
      if (node.question < 0) memory.size++;
      [node.question, node.unit] = [question, unit];
      node = answer ? (node.yes ??= newNode()) : (node.no ??= newNode());
    }
    return (node.places = places);
  }

  return (index, ask) => {
    let node: Node | null = roots[index];
    while (node && node.question >= 0) node = ask(node.question, node.unit) ? node.yes : node.no;
    return node?.places ?? learn(index, ask);
  };
}
