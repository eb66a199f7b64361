import { crewOf } from '../../../src/analysis/history/spells';
import { boxesOf } from '../../../src/county/boxes';
import { chooseCard } from '../../../src/county/cards/chiefs-cards';
import { findSetup, levelOf } from '../../../src/county/cards/responses';
import { callPlacesOf } from '../../../src/county/history/places';
import { nearestFirst, stationMiles } from '../../../src/county/miles/station-miles';
import { networkOf } from '../../../src/county/network';
import { rosterOf } from '../../../src/county/roster';
import { stationsOf } from '../../../src/county/stations';
import { groupBy } from '../../../src/plan/group';
import { DAY, HOUR, secondsOf } from '../../../src/plan/stamps';
import type { Period, Plan, Station, Unit, UnitRun } from '../../../src/plan/types';
import { milesMatrix } from '../../../src/routing/matrix';
import type { Random } from '../random';
import { CALL_KINDS } from './calls';

/** The invented truth that a fit should find: an emergency run's median seconds, and the spread of their logarithm. */
const TRAVEL = { start: 55, perMile: 95, spread: 0.22 };
const ROUTINE_SLOWER = 1.3;
/** A company whose turnout is longer than this is a volunteer one. */
const CAREER_MINUTES = 2;
/** How long the dispatcher waits for a company before sending the next. */
const SECOND_DISPATCH = 330;
const CALLS_AT_ONCE = 2000;
const NEAREST_STATIONS = 25;

/** A factor whose median is 1. */
function scatter(random: Random, spread: number): number {
  const normal = Math.sqrt(-2 * Math.log(1 - random.between(0, 1))) * Math.cos(random.between(0, 2 * Math.PI));
  return Math.exp(spread * normal);
}

/** For each call in turn, the miles from each station. */
function* milesToCalls(plan: Plan): Generator<number[]> {
  const [network, { origins }] = [networkOf(plan), stationsOf(plan)];
  for (let first = 0; first < plan.calls.length; first += CALLS_AT_ONCE) {
    const spots = plan.calls
      .slice(first, first + CALLS_AT_ONCE)
      .map(({ lon, lat }) => network.attach([lon ?? 0, lat ?? 0]));
    const miles = milesMatrix(network.graph, origins, spots, null);
    for (let call = 0; call < spots.length; call++) yield origins.map((_, key) => miles[key * spots.length + call]);
  }
}

/** A call's card: the chief's units, and then the others by their miles to its box. In no box, the nearest to the call. */
function cardReader(plan: Plan): (call: number, miles: number[], period: Period, fn: string) => Unit[] {
  const [stations, boxes, places] = [stationsOf(plan).all, boxesOf(plan).all, callPlacesOf(plan)];
  const unitsAt = groupBy(rosterOf(plan).units, ({ station }) => station);
  const measures = boxes.map(({ measure }) => measure);
  const toBoxes = stationMiles(plan, measures, null);
  return (call, miles, period, fn) => {
    const box = boxes[places.box[call]] ?? null;
    const { card } = chooseCard(
      plan,
      levelOf(findSetup(plan, box, plan.calls[call].type), '1', period)?.runCard ?? '',
      box,
    );
    const nearest = [...(box ? toBoxes[box.key].nearestFirst : nearestFirst(Float64Array.from(miles)))].slice(
      0,
      NEAREST_STATIONS,
    );
    const listed = (card?.listed ?? []).filter((one) => one.function === fn).map(({ unit }) => unit);
    return [...new Set([...listed, ...nearest.flatMap((key) => unitsAt.get(stations[key].id) ?? [])])];
  };
}

/** Volunteers are at work on weekdays, and some companies feel it far more than others. */
function missChance(station: Station, key: number, period: Period): number {
  if ((station.turnout_day ?? 0) <= CAREER_MINUTES) return 0;
  return (period === 'day' ? 0.07 : 0.025) * (key % 5 === 0 ? 4 : 1);
}

/** Sends each call the first free units on its card. An ambulance is then gone for as long as its trip to the hospital takes. */
export function recordRuns(random: Random, plan: Plan): UnitRun[] {
  const { all: stations, byId } = stationsOf(plan);
  const paces = stations.map(() => scatter(random, 0.08));
  const freeAt = new Map<string, number>();
  const runs: UnitRun[] = [];
  const [drives, cardOf] = [milesToCalls(plan), cardReader(plan)];
  for (const [index, { call, time, type, priority }] of plan.calls.entries()) {
    const [[, , , minutes, functions]] = CALL_KINDS.filter((kind) => kind[0] === type && kind[2] === priority);
    const received = secondsOf(time);
    const period: Period = received % DAY >= 6 * HOUR && received % DAY < 18 * HOUR ? 'day' : 'night';
    const milesFrom = drives.next().value as number[];
    const handling = Math.round(20 + 40 * scatter(random, 0.5));
    const onScene = 60 * minutes * scatter(random, 0.45);
    for (const fn of functions.split(' ')) {
      let dispatched = handling;
      for (const unit of cardOf(index, milesFrom, period, fn)) {
        const key = byId.get(unit.station)?.key ?? -1;
        const miles = milesFrom[key] ?? Infinity;
        const isFree = (freeAt.get(crewOf(unit)) ?? 0) <= received && (!unit.staffed || unit.staffed === period);
        if (!unit.function.includes(fn) || !isFree || miles === Infinity) continue;
        const isPaid = fn === 'Ambulance' || fn === 'Medic';
        const run: UnitRun = {
          call,
          unit: unit.unit,
          unit_type: '',
          dispatched,
          en_route: null,
          arrived: null,
          cleared: dispatched + SECOND_DISPATCH,
        };
        runs.push(run);
        const turnsOut = isPaid || !random.chance(missChance(stations[key].row, key, period));
        if (turnsOut) {
          const usual = isPaid ? 1.1 : (stations[key].row[`turnout_${period}`] ?? 3);
          run.en_route = dispatched + Math.round(60 * usual * scatter(random, 0.3));
          const travel =
            (TRAVEL.start + TRAVEL.perMile * miles) *
            paces[key] *
            scatter(random, TRAVEL.spread) *
            (priority === '1' ? 1 : ROUTINE_SLOWER);
          const isCancelled = random.chance(0.08);
          if (!isCancelled) run.arrived = run.en_route + Math.round(travel);
          const hospital = fn === 'Ambulance' && random.chance(0.7) ? 3300 * scatter(random, 0.3) : 0;
          run.cleared = run.en_route + Math.round(isCancelled ? travel / 2 : travel + onScene + hospital);
        }
        freeAt.set(crewOf(unit), received + (run.cleared ?? 0));
        if (turnsOut) break;
        dispatched += SECOND_DISPATCH;
      }
    }
  }
  return runs;
}
