import { networkOf } from '../../../src/county/network';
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

/** For each call in turn, the nearest stations' keys with their miles. */
function* nearestStations(plan: Plan): Generator<[key: number, miles: number][]> {
  const [network, { origins }] = [networkOf(plan), stationsOf(plan)];
  for (let first = 0; first < plan.calls.length; first += CALLS_AT_ONCE) {
    const spots = plan.calls
      .slice(first, first + CALLS_AT_ONCE)
      .map(({ lon, lat }) => network.attach([lon ?? 0, lat ?? 0]));
    const miles = milesMatrix(network.graph, origins, spots, null);
    for (let call = 0; call < spots.length; call++) {
      const all = origins.map((_, key): [number, number] => [key, miles[key * spots.length + call]]);
      yield all
        .filter(([, some]) => some < 30)
        .sort((a, b) => a[1] - b[1])
        .slice(0, NEAREST_STATIONS);
    }
  }
}

/** Volunteers are at work on weekdays, and some companies feel it far more than others. */
function missChance(station: Station, key: number, period: Period): number {
  if ((station.turnout_day ?? 0) <= CAREER_MINUTES) return 0;
  return (period === 'day' ? 0.07 : 0.025) * (key % 5 === 0 ? 4 : 1);
}

/** Sends each call the nearest free units. An ambulance is then gone for as long as its trip to the hospital takes. */
export function recordRuns(random: Random, plan: Plan): UnitRun[] {
  const stations = stationsOf(plan).all;
  const unitsAt = groupBy(plan.units, ({ station }) => station);
  const paces = stations.map(() => scatter(random, 0.08));
  const freeAt = new Map<Unit, number>();
  const runs: UnitRun[] = [];
  const nearest = nearestStations(plan);
  for (const { call, time, type, priority } of plan.calls) {
    const [[, , , minutes, functions]] = CALL_KINDS.filter((kind) => kind[0] === type && kind[2] === priority);
    const received = secondsOf(time);
    const period: Period = received % DAY >= 6 * HOUR && received % DAY < 18 * HOUR ? 'day' : 'night';
    const candidates = (nearest.next().value as [number, number][]).flatMap(([key, miles]) =>
      (unitsAt.get(stations[key].id) ?? []).map((unit) => ({ unit, key, miles })),
    );
    const handling = Math.round(20 + 40 * scatter(random, 0.5));
    const onScene = 60 * minutes * scatter(random, 0.45);
    for (const fn of functions.split(' ')) {
      let dispatched = handling;
      for (const { unit, key, miles } of candidates) {
        const isFree = (freeAt.get(unit) ?? 0) <= received && (!unit.staffed || unit.staffed === period);
        if (!unit.function.includes(fn) || !isFree) continue;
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
        freeAt.set(unit, received + (run.cleared ?? 0));
        if (turnsOut) break;
        dispatched += SECOND_DISPATCH;
      }
    }
  }
  return runs;
}
