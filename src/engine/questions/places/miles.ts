import { drivesTo, type Drive } from '../../../county/miles/drives';
import { hopFeet, hopNotes } from '../../../county/miles/hop-notes';
import { milesToPoints, type NamedPoint } from '../../../county/miles/points';
import { networkOf } from '../../../county/network';
import { stationsOf } from '../../../county/stations';
import { onPlan, type Workbench } from '../../workbench';

export const miles = onPlan(milesToPoints);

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
