import { stage } from '../../cache/stage';
import type { Plan, Unit } from '../../plan/types';
import type { Target } from '../box-demand';
import { stationMiles } from '../miles/station-miles';
import { closedEdges } from '../network';
import { rosterOf, type Roster } from '../roster';
import { stationsOf, type Stations } from '../stations';
import { cardMeasures } from './card-measures';
import type { ChiefsCard } from './chiefs-cards';

/** One function on one card, measured to one place. */
export interface WantedList {
  place: Target | null;
  card: ChiefsCard | null;
  function: string;
}

/** The columns of `card_candidates`. See rank.sql. */
export interface Candidates {
  list: number[];
  listedRank: number[];
  miles: number[];
  measure: number[];
  unit: number[];
}

export const NOT_LISTED = 2 ** 31 - 1;
/** Wider than the rounding by which rank.sql calls a tie. */
const TIE_MILES = 1e-5;

const housing = stage(({ units }: Roster, stations: Stations) => {
  const stationOf = units.map((unit) => stations.byId.get(unit.station)?.key ?? -1);
  const byFunction = new Map<string, number[][]>();
  units.forEach((unit, key) => {
    for (const fn of stationOf[key] < 0 ? [] : unit.function) {
      const byStation = byFunction.get(fn) ?? stations.all.map((): number[] => []);
      byStation[stationOf[key]].push(key);
      byFunction.set(fn, byStation);
    }
  });
  return { stationOf, byFunction, keys: new Map<Unit, number>(units.map((unit, key) => [unit, key])) };
});

/** Trims each list to the units that can be among its first `depth`: the chief's, the nearest others, and their ties. */
export function candidatesFor(plan: Plan, lists: readonly WantedList[], depth: number): Candidates {
  const { stationOf, byFunction, keys } = housing(rosterOf(plan), stationsOf(plan));
  const places = lists.map(({ place }) => place);
  const functions = new Set(lists.map((list) => list.function));
  const closures = new Map([...functions].map((fn) => [fn, closedEdges(plan, fn)]));
  const drives = new Map(
    [...new Set(closures.values())].map((closed) => [
      closed,
      [stationMiles(plan, places, closed), cardMeasures(plan, places, closed)],
    ]),
  );
  const drivesOf = new Map([...closures].map(([fn, closed]) => [fn, drives.get(closed) ?? []]));

  const all: Candidates = { list: [], listedRank: [], miles: [], measure: [], unit: [] };
  lists.forEach(({ card, function: fn }, index) => {
    const [{ miles }, { miles: measure, nearestFirst }] = (drivesOf.get(fn) ?? []).map((each) => each[index]);
    const add = (unit: number, listedRank: number): void => {
      all.list.push(index);
      all.listedRank.push(listedRank);
      all.miles.push(miles[stationOf[unit]] ?? Infinity);
      all.measure.push(measure[stationOf[unit]] ?? Infinity);
      all.unit.push(unit);
    };
    const listed = (card?.listed ?? []).filter((one) => one.function === fn).map((one) => keys.get(one.unit) ?? -1);
    listed.forEach(add);
    const byStation = byFunction.get(fn);
    if (!byStation) return;
    let [count, farthest] = [listed.length, -Infinity];
    for (const station of nearestFirst) {
      if (count >= depth && measure[station] > farthest + TIE_MILES) break;
      for (const unit of byStation[station]) {
        if (listed.includes(unit)) continue;
        add(unit, NOT_LISTED);
        count++;
        farthest = measure[station];
      }
    }
  });
  return all;
}
