// Why the records show a free unit that was due, and did not go.

import { isStaffed } from '../../../county/roster';
import { stationsOf } from '../../../county/stations';

import { least } from '../../../plan/group';
import { timesFrom } from '../../../plan/travel/times';
import type { Unit } from '../../../plan/types';
import { runsOfCall } from '../../history/responses';
import { busyTest } from '../../history/spells';
import { FEW } from '../../history/types';
import { drivesToCalls } from './drives';
import type { Order } from './orders';
import type { Records } from './records';
import { Shares } from './shares';
import type { Situations } from './situations';

export interface PassedOver {
  /** The chance that a unit is away when the records show it free: by its name, else by its first function. */
  away: Map<string, number>;
  awayByFunction: Map<string, number>;
  /** How often the free unit nearest to the call went, where the card would have sent another. 0 when too few calls tell. */
  nearestGoes: number;
}

/** The county's share counts as so many of a unit's own calls. */
const COUNTY_CALLS = 10;
/** No dispatcher passes over a unit for one that is this much farther. Nearer a border, either may be the right one. */
const CLEAR_SECONDS = 45;
/** A smaller lead is within the error of a call's place. */
const NEARER_SECONDS = 10;

/** So many free units below those that were due are looked at. */
export const RIVALS = 4;

/** One function on one recorded call. */
interface Choice {
  sent: Unit[];
  /** In card order, those that could have gone. A unit that the records never name is not judged. */
  free: Unit[];
  /** At the county's pace, since a dispatcher goes by distance. */
  seconds(unit: Unit): number;
}

function* choicesIn(
  records: Records,
  calls: readonly number[],
  situations: Situations,
  orders: Order[][],
): Generator<Choice> {
  const { plan, history, asks, places } = records;
  const [isBusy, { byId }, times] = [busyTest(plan), stationsOf(plan), timesFrom(plan.settings, null)];
  const named = new Set(history.units.map(({ unit }) => unit));
  const drives = new Map(asks.functions.map((fn) => [fn, drivesToCalls(plan, places, fn)]));
  const unitOf = (run: number): Unit | null => history.units[history.unit[run]].unit;
  for (const call of calls) {
    const [index, runs] = [situations.ofCall[call], runsOfCall(history, call)];
    const went = runs.map(unitOf);
    for (const { function: fn, units } of orders[index] ?? []) {
      const sent = [...new Set(went.filter((_, i) => asks.functions[asks.functionOfRun[runs[i]]] === fn))];
      if (!sent.every((unit) => unit !== null)) continue;
      const free: Unit[] = [];
      for (let i = 0; i < units.length && free.length < sent.length + RIVALS; i++) {
        const unit = units[i];
        const couldGo = went.includes(unit)
          ? sent.includes(unit)
          : named.has(unit) && isStaffed(unit, situations.all[index].period) && !isBusy(unit, asks.start[call]);
        if (couldGo) free.push(unit);
      }
      const seconds = ({ station }: Unit): number => {
        const key = byId.get(station)?.key;
        return key === undefined ? Infinity : times.travelSeconds(drives.get(fn)?.[key][call] ?? Infinity);
      };
      yield { sent, free, seconds };
    }
  }
}

/** Away is judged only on calls where the unit was due and clearly nearer than any other station's. */
export function passedOver(
  records: Records,
  calls: readonly number[],
  situations: Situations,
  orders: Order[][],
): PassedOver {
  const [byUnit, byFunction] = [new Shares<Unit>(), new Shares<string>()];
  let [byCard, byNearest] = [0, 0];
  for (const { sent, free, seconds } of choicesIn(records, calls, situations, orders)) {
    const [due, others] = [free.slice(0, sent.length), free.slice(sent.length)];
    for (const unit of due) {
      const own = seconds(unit);
      if (others.some((other) => other.station !== unit.station && seconds(other) < own + CLEAR_SECONDS)) continue;
      const wasAway = !sent.some(({ station }) => station === unit.station);
      byUnit.add(unit, wasAway);
      byFunction.add(unit.function[0], wasAway);
    }
    if (sent.length !== 1 || free.length === 0) continue;
    const nearest = least(free, seconds);
    if (seconds(free[0]) - seconds(nearest) < NEARER_SECONDS) continue;
    byCard += Number(sent[0].station === free[0].station);
    byNearest += Number(sent[0].station === nearest.station);
  }
  const awayByFunction = new Map([...byFunction].map(([fn, { of, count }]) => [fn, count / of]));
  const usual = (unit: Unit): number => awayByFunction.get(unit.function[0]) ?? 0;
  return {
    away: new Map(
      [...byUnit].map(([unit, { of, count }]) => [
        unit.unit,
        (count + COUNTY_CALLS * usual(unit)) / (of + COUNTY_CALLS),
      ]),
    ),
    awayByFunction,
    nearestGoes: byCard + byNearest < FEW ? 0 : byNearest / (byCard + byNearest),
  };
}
