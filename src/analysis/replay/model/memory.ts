import { stage } from '../../../cache/stage';
import { rosterOf } from '../../../county/roster';
import { stationsOf } from '../../../county/stations';
import { groupBy } from '../../../plan/group';
import { policyOf, type Policy } from '../../../plan/policy';
import type { Plan, Unit } from '../../../plan/types';
import type { Asks } from '../calls/asks';
import { Numbering } from '../numbering';
import type { Order } from './orders';
import type { Situation } from './situations';
import { Trees } from './trees';

/** One place on a call. */
export interface Place {
  /** A number of `Memory.units`, or -1 where no unit could be found. */
  unit: number;
  /** A number of `Memory.functions`, and how many of that function turn out before this one. */
  function: number;
  nth: number;
  /** The units before it in its place that did not turn out, and the seconds that the policy waits for them. */
  failedBefore: number;
  waitSeconds: number;
  /** For one that does not turn out, the seconds until the policy replaces it. Otherwise 0. */
  failsAfter: number;
}

/** What the dispatch rules have decided so far. All plans with one policy share it, so a proposal starts with every tree that it leaves as it was. */
export interface Memory {
  units: Numbering<string>;
  functions: Numbering<string>;
  /** Descriptions of units and of orders, whose numbers make a tree's name short. */
  texts: Numbering<string>;
  trees: Trees<Place[]>;
}

/** A full memory learns no more, and the next plan starts a new one. */
const MOST_CELLS = 4_000_000;

export const isFull = ({ trees }: Memory): boolean => trees.size >= MOST_CELLS;

const holderOf = stage<[Asks, Policy, Plan['task-forces']], { memory?: Memory }>(() => ({}));

export function memoryFor(asks: Asks, plan: Plan): Memory {
  const holder = holderOf(asks, policyOf(plan), plan['task-forces']);
  if (!holder.memory || isFull(holder.memory))
    holder.memory = {
      units: new Numbering(),
      texts: new Numbering(),
      functions: new Numbering(asks.functions),
      trees: new Trees(),
    };
  return holder.memory;
}

/** Each situation's tree. Two have one tree when all that the rules can read of them is the same. */
export function rootsOf(
  plan: Plan,
  { texts, trees }: Memory,
  situations: readonly Situation[],
  orders: Order[][],
  byResponses: boolean,
): Int32Array {
  const [{ units, functions }, { byId }] = [rosterOf(plan), stationsOf(plan)];
  const numbers = new Map<Unit | Order, number>(
    units.map((unit) => [unit, texts.of(JSON.stringify([unit, byId.get(unit.station)?.agency]))]),
  );
  const housed = groupBy(units, ({ station }) => station);
  const numberOf = (order: Order): number => {
    if (!numbers.has(order)) {
      const isWhole = (unit: Unit): boolean =>
        Boolean(
          order.card?.listed.some((one) => one.unit === unit && one.wholeStation && one.function === order.function),
        );
      const mates = ({ station }: Unit): unknown =>
        housed
          .get(station)
          ?.map((mate) => numbers.get(mate))
          .join('+');
      const dues = order.units.map((unit) =>
        isWhole(unit) ? `${numbers.get(unit)}:${mates(unit)}` : numbers.get(unit),
      );
      numbers.set(order, texts.of([order.function, order.isCut, ...dues].join()));
    }
    return numbers.get(order) as number;
  };
  const roster = texts.of(functions.join('\n'));
  return Int32Array.from(situations, ({ box, type, period, level }, i) => {
    // Without the responses, a type matters only to the wait for a unit that does not turn out.
    const kind = byResponses
      ? `${type.type}\n${box?.agency}`
      : 2 * Number(Boolean(type.ems)) + Number(Boolean(type.nonEmergency));
    const asked = orders[i].flatMap((order) => [numberOf(order), level.totals?.get(order.function) ?? 0]);
    return trees.rootOf([roster, period, ...asked, kind].join());
  });
}
