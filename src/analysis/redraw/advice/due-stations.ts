import { closedEdges, networkOf } from '../../../county/network';
import { rosterOf } from '../../../county/roster';
import { stationsOf } from '../../../county/stations';
import { InputError } from '../../../plan/errors';
import type { Plan } from '../../../plan/types';
import { nearestOrigins, type Nearest } from '../../../routing/reach';
import type { Spots } from '../../../routing/types';
import { leadFunction } from '../first-due';

/** For each spot, the nearest stations by road among those that could be first due. */
export function nearestStations(plan: Plan, spots: Spots, count: number): Nearest {
  const fn = leadFunction(plan);
  const { all, origins } = stationsOf(plan);
  const housing = new Set(rosterOf(plan).units.flatMap((unit) => (unit.function.includes(fn) ? unit.station : [])));
  const due = origins.map((origin, key) => (housing.has(all[key].id) ? origin : null));
  if (!due.some(Boolean)) throw new InputError('No station with a unit is on the map. Add stations in Data first.');
  return nearestOrigins(networkOf(plan).graph, due, spots, count, closedEdges(plan, fn));
}
