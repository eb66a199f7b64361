import type { Plan } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import { closedEdges, networkOf } from '../network';
import { stationsOf } from '../stations';
import { reportMiles } from './drives';
import { hopFeet, hopNotes } from './hop-notes';

export interface NamedPoint {
  point: string;
  lon: number;
  lat: number;
}

export interface PointMiles {
  station: string;
  point: string;
  /** Null for no route. */
  miles: number | null;
  /** From the point to its road. It is not part of the miles. */
  hopFeet: number | null;
}

/** Miles from every station to every point, station by station. */
export function milesToPoints(plan: Plan, points: readonly NamedPoint[]): { rows: PointMiles[]; notes: string[] } {
  const network = networkOf(plan);
  const stations = stationsOf(plan);
  const targets = points.map(({ lon, lat }) => network.attach([lon, lat]));
  const miles = milesMatrix(network.graph, stations.origins, targets, closedEdges(plan));
  const rows = stations.all.flatMap((station) =>
    targets.map((target, i) => ({
      station: station.id,
      point: points[i].point,
      miles: reportMiles(miles[station.key * points.length + i]),
      hopFeet: target && hopFeet(target),
    })),
  );
  const notes = [
    ...stations.all.flatMap((station) => hopNotes(plan, station.name, station.attachment)),
    ...targets.flatMap((target, i) => hopNotes(plan, `Point ${points[i].point}`, target)),
  ];
  return { rows, notes };
}
