import { boxesOf } from '../../county/boxes';
import { reportMiles } from '../../county/miles/drives';
import { stationMiles } from '../../county/miles/station-miles';
import { closedEdges } from '../../county/network';
import { stationsOf, type PlacedStation } from '../../county/stations';
import type { Plan } from '../../plan/types';

export interface StationDistance {
  station: PlacedStation;
  /** Null for no route. */
  miles: number | null;
}

/** For each of the boxes that the plan has, every station, nearest first and those with no route last. */
export function stationsByMiles(plan: Plan, ids: readonly string[]): Map<string, StationDistance[]> {
  const boxes = ids.flatMap((id) => boxesOf(plan).byId.get(id) ?? []);
  const places = boxes.map(({ measure }) => measure);
  const { all } = stationsOf(plan);
  return new Map(
    stationMiles(plan, places, closedEdges(plan)).map(({ miles, nearestFirst }, i) => [
      boxes[i].id,
      [...new Set([...nearestFirst, ...all.keys()])].map((key) => ({
        station: all[key],
        miles: reportMiles(miles[key]),
      })),
    ]),
  );
}
