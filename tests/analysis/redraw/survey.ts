import { areaBoxesOf } from '../../../src/county/area-boxes';
import { areaHolds } from '../../../src/geo/area';
import { FEET_PER_MILE, lineMiles, milesPerDegree } from '../../../src/geo/measure';
import { signedRingArea } from '../../../src/geo/ring';

/**
 * The state of a plan's fabric, in square feet. Areas are flat, at one latitude, since on a sphere an added vertex
 * changes them.
 */
export function survey(plan, overlay) {
  const [east, north] = milesPerDegree(plan.roads[0].line[0][1]);
  const ringFeet = (ring) => Math.abs(signedRingArea(ring)) * east * north * FEET_PER_MILE ** 2;
  const sizeOf = (area) =>
    area.reduce(
      (sum, [outer, ...holes]) => holes.reduce((left, hole) => left - ringFeet(hole), sum + ringFeet(outer)),
      0,
    );
  const widthOf = (rings) =>
    (2 * sizeOf([rings])) / rings.reduce((sum, ring) => sum + lineMiles(ring) * FEET_PER_MILE, 0);

  const { all, at } = areaBoxesOf(plan);
  const whole = overlay.dissolve(all.flatMap(({ area }) => overlay.repair(area)));
  const holes = overlay.faces(whole.flat()).filter(({ inside }) => !areaHolds(whole, inside));
  return {
    covered: sizeOf(whole),
    overlaps: sizeOf(all.flatMap(({ area }) => area)) - sizeOf(whole),
    gaps: sizeOf(holes.map(({ rings }) => rings)),
    slivers: all.flatMap(({ box, area }) => area.filter((rings) => widthOf(rings) < 10).map(() => box)),
    invalid: all.filter(({ area }) => overlay.fault(area)).map(({ box }) => box),
    astray: plan.addresses.filter(({ lon, lat }) => at([lon, lat]).length !== 1).length,
  };
}
