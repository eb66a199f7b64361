import { areaBoxesOf } from '../../../county/area-boxes';
import { rosterOf } from '../../../county/roster';
import { stationsOf } from '../../../county/stations';
import { stationTimesOf } from '../../../county/travel/times';
import type { Database } from '../../../db/database';
import { policyOf } from '../../../plan/policy';
import type { StationTimes } from '../../../plan/travel/times';
import type { Period, Plan, Unit } from '../../../plan/types';
import { crewOf } from '../../history/spells';
import { keyOfText } from '../chance';
import { Numbering } from '../numbering';
import type { Cards } from './cards';
import { companyOf } from './companies';
import { decider, type Decide } from './decisions';
import { drivesToCalls } from './drives';
import { staysHomeChance, type Habits } from './habits';
import { memoryFor } from './memory';

/** A unit of the roster, as a pass needs it. */
export interface Runner {
  unit: Unit;
  agency: string;
  /** Units that share a crew have one number, and are busy together. */
  crew: number;
  /** Null for a unit at no station, which has no route anywhere. */
  times: StationTimes | null;
  /** By function's number and then by call, the length of its drive. */
  drives: (Float32Array | undefined)[];
  /** The chances that it is away, and that its company stays home by day and by night. */
  away: number;
  staysHome: [day: number, night: number];
  /** What the draws for those are keyed by. */
  awayKey: number;
  companyKey: number;
}

/** One plan, made ready for passes over the calls. */
export interface Model extends Cards {
  decide: Decide;
  /** By the numbers that `decide` gives. Those of other plans' units are empty. */
  runners: Runner[];
  numberOf: Map<Unit, number>;
  functions: Numbering<string>;
  /** By index of the history's units, the runner, or -1. A call that is not placed keeps its real units busy. */
  recordedRunners: Int32Array;
  /** Null to wait as long as the policy says. */
  waitSeconds: number | null;
  /** The policy sends more to a second call in an agency's area, so a pass must keep track of them. */
  asksSecondCall: boolean;
  /** As in `Habits`. */
  nearestGoes: number;
}

/**
 * A box that is only assumed is a whole station's area, which is far coarser than real dispatch. So there the nearest
 * unit goes as often as it does on record. Boxes that were drawn, and an order by arrival, are meant to be followed.
 */
export const hasAssumedCards = (plan: Plan): boolean =>
  areaBoxesOf(plan).origin === 'first-due' && plan.settings.cardOrder === 'miles';

/** With no habits, no unit is away and every company turns out. */
export function modelOf(db: Database, cards: Cards, habits: Habits | null): Model {
  const { plan, records, places, byResponses } = cards;
  const [roster, { byId }, times, memory] = [
    rosterOf(plan),
    stationsOf(plan),
    stationTimesOf(plan),
    memoryFor(records.asks, plan),
  ];
  const [crews, runners] = [new Numbering<string>(), [] as Runner[]];
  for (const fn of roster.functions) memory.functions.of(fn);
  const drives = memory.functions.all.map((fn) => drivesToCalls(plan, places, fn));
  for (const unit of roster.units) {
    const [{ key = -1, agency = '' } = {}, company] = [byId.get(unit.station), companyOf(plan, unit)];
    const staysHome = (period: Period): number => (habits ? staysHomeChance(habits, plan, unit, period) : 0);
    runners[memory.units.of(unit.unit)] = {
      unit,
      agency,
      crew: crews.of(crewOf(unit)),
      times: times[key] ?? null,
      drives: drives.map((byStation) => byStation[key]),
      away: habits?.away.get(unit.unit) ?? habits?.awayByFunction.get(unit.function[0]) ?? 0,
      staysHome: [staysHome('day'), staysHome('night')],
      awayKey: keyOfText(`away ${unit.unit}`),
      companyKey: keyOfText(`company ${company}`),
    };
  }
  const numbers = new Map(roster.units.map(({ unit }) => [unit, memory.units.of(unit)]));
  return {
    ...cards,
    decide: decider(db, cards, memory),
    runners,
    numberOf: new Map(roster.units.map((unit) => [unit, memory.units.of(unit.unit)])),
    functions: memory.functions,
    nearestGoes: hasAssumedCards(plan) ? (habits?.nearestGoes ?? 0) : 0,
    recordedRunners: Int32Array.from(records.history.units, ({ unit }) => numbers.get(unit?.unit ?? '') ?? -1),
    waitSeconds: habits?.waitSeconds ?? null,
    asksSecondCall: byResponses && policyOf(plan).secondCallAlertsNextDue,
  };
}
