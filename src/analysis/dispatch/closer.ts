import type { Drive } from '../../county/miles/drives';
import { rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { milesBetween } from '../../geo/measure';
import { groupBy } from '../../plan/group';
import type { Attachment } from '../../routing/types';
import type { Sending } from './call';
import type { CloserUnit, DueUnit } from './types';

/** A smaller lead is within the error of a road layer. */
const LEAST_LEAD_MILES = 0.1;

/** For each function, pairs the closest free units that were not sent with the farthest that were. */
export function closerUnits(
  { call, assignment }: Sending,
  sent: readonly DueUnit[],
  spot: Attachment,
  driveFrom: (station: string, fn: string) => Drive,
): CloserUnit[] {
  const { byId } = stationsOf(call.plan);
  const named = new Set<string>();
  const placeOf = (name: string): (typeof assignment.places)[number] | undefined =>
    assignment.places.find((place) => place.unit.unit === name);
  const chosen = sent.filter(({ unit, waiting }) => !waiting && placeOf(unit)?.dues.length);

  return [...groupBy(chosen, (unit) => unit.function)].flatMap(([fn, units]) => {
    const milesOf = ({ miles }: Drive): number => miles ?? Number.MAX_VALUE;
    const farthest = units.toSorted((a, b) => milesOf(b) - milesOf(a));
    // No drive is shorter than the straight line, which spares tracing the routes of far stations.
    const mayBeCloser = (station: string): boolean => {
      const from = byId.get(station)?.attachment?.position;
      return from !== undefined && milesBetween(from, spot.position) < milesOf(farthest[0]);
    };
    const free = rosterOf(call.plan)
      .units.filter((unit) => unit.function.includes(fn) && mayBeCloser(assignment.stationOf(unit)))
      .filter((unit) => !named.has(unit.unit) && !assignment.ownObstacle(unit))
      .map((unit) => ({ unit, ...driveFrom(assignment.stationOf(unit), fn) }))
      .sort((a, b) => milesOf(a) - milesOf(b));

    return farthest.flatMap((than, i): CloserUnit[] => {
      if (!free[i] || milesOf(than) - milesOf(free[i]) < LEAST_LEAD_MILES) return [];
      const { unit, ...drive } = free[i];
      const station = assignment.stationOf(unit);
      const dues = placeOf(than.unit)?.dues ?? [];
      const [own, other] = [unit.unit, than.unit].map((name) => dues.findLast((due) => due.unit.unit === name));
      const byMiles =
        other?.listed === false && call.box
          ? `, which ${call.plan.settings.cardOrder === 'arrival' ? 'is' : 'are'} measured to the box and not to this address`
          : '';
      const why = own
        ? `It is ${own.why.replace(/^Moved/, 'moved')}${own.listed ? '' : byMiles}.`
        : 'It has no route to the box.';
      const milesCloser = than.miles === null ? null : Math.round((than.miles - milesOf(drive)) * 1000) / 1000;
      named.add(unit.unit);
      return [{ unit: unit.unit, station, function: fn, ...drive, than: than.unit, milesCloser, why }];
    });
  });
}
