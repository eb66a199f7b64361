import { networkOf } from '../../analysis/county/network';
import { stationsOf } from '../../analysis/county/stations';
import { drivesTo, type Drive } from '../../analysis/miles/drives';
import { hopFeet, hopNotes } from '../../analysis/miles/hop-notes';
import { milesToPoints, type NamedPoint, type PointMiles } from '../../analysis/miles/points';
import type { Workbench } from '../workbench';

export function miles({ plan }: Workbench, points: NamedPoint[]): { rows: PointMiles[]; notes: string[] } {
  return milesToPoints(plan, points);
}

/** The drive from every station to one point, nearest first. */
export function drives(
  { plan }: Workbench,
  { point, lon, lat }: NamedPoint,
): { drives: (Drive & { station: string })[]; hopFeet: number | null; notes: string[] } {
  const target = networkOf(plan).attach([lon, lat]);
  const driveFrom = drivesTo(plan, target);
  const all = stationsOf(plan).all.map(({ id }) => ({ station: id, ...driveFrom(id) }));
  return {
    drives: all.sort((a, b) => (a.miles ?? Number.MAX_VALUE) - (b.miles ?? Number.MAX_VALUE)),
    hopFeet: target && hopFeet(target),
    notes: hopNotes(plan, `Point ${point}`, target),
  };
}
