import { simplify } from '@turf/turf';
import { networkOf } from '../../county/network';
import { areaHolds } from '../../geo/area';
import { segmentsOf } from '../../geo/fabric/weld';
import { lineFeature } from '../../geo/features';
import { nearestOnLine, pointAlong } from '../../geo/line';
import { boundsOf, FEET_PER_MILE, lineMiles, milesBetween, milesPerDegree, padBounds } from '../../geo/measure';
import type { Overlay } from '../../geo/overlay';
import { pointsIndex } from '../../geo/points-index';
import type { Area, Line, LonLat } from '../../geo/types';
import { least } from '../../plan/group';
import { isStreet } from '../../plan/road-status';
import type { AddressPoint, Plan } from '../../plan/types';
import type { Frontage, StreetPart } from './street-part';

const feet = (count: number): number => count / FEET_PER_MILE;

/** A usual lot. Houses that stand farther back deepen it. */
const LOT_DEPTH_MILES = feet(150);
/** It takes in the spot at which a side's box is judged, however close the next road is. */
const LEAST_DEPTH_MILES = feet(45);
const HALF_LOT_MILES = feet(40);
const BEND = Math.PI / 6;
const STEP_MILES = feet(20);
/** About 5 ft. */
const SMOOTH_DEGREES = 1.5e-5;

const spotOf = ({ lon, lat }: AddressPoint): LonLat => [lon, lat];

/** The land on one side of a length of road that is nearer to it than to any other, back to some depth. */
function stripBeside(plan: Plan, { line, side }: Frontage, own: ReadonlySet<number>, depthMiles: number): Area {
  const { index } = networkOf(plan);
  const miles = lineMiles(line);
  const steps = Math.ceil(miles / Math.max(STEP_MILES, miles / 200));
  const back = Array.from({ length: steps + 1 }, (_, step) => {
    const along = (miles * step) / steps;
    const behind = (depth: number): LonLat => pointAlong(line, along, side === 'left' ? depth : -depth);
    // The slack keeps a road that only carries straight on from counting as nearer.
    const isOwn = (depth: number): boolean =>
      index.within(behind(depth), 0.95 * depth, (road) => !own.has(road) && isStreet(plan.roads[road])).length === 0;
    if (isOwn(depthMiles)) return behind(depthMiles);
    let [near, far] = [0, depthMiles];
    while (far - near > feet(2))
      [near, far] = isOwn((near + far) / 2) ? [(near + far) / 2, far] : [near, (near + far) / 2];
    const isMiddle = miles < 2 * LEAST_DEPTH_MILES || Math.min(along, miles - along) >= LEAST_DEPTH_MILES;
    return behind(Math.max(near, isMiddle ? LEAST_DEPTH_MILES : 0));
  });
  const smooth = simplify(lineFeature(back, {}), { tolerance: SMOOTH_DEGREES }).geometry.coordinates as Line;
  return [[[...line, ...smooth.toReversed(), line[0]]]];
}

/** A line and, if it bends, its nearly straight legs. Inside a bend a strip folds over itself, and theirs fill the fold. */
function withLegs(line: Line): Line[] {
  const [east, north] = milesPerDegree(line[0][1]);
  const legs: { line: Line; heading: number }[] = [];
  for (const [a, b] of segmentsOf(line).filter((edge) => lineMiles(edge) > 0)) {
    const [leg, heading] = [legs.at(-1), Math.atan2((b[1] - a[1]) * north, (b[0] - a[0]) * east)];
    if (leg && Math.cos(heading - leg.heading) >= Math.cos(BEND)) leg.line.push(b);
    else legs.push({ line: [a, b], heading });
  }
  return [...(legs.length > 1 ? [line] : []), ...legs.map((leg) => leg.line)];
}

/** A lot that runs from one point to a little past another. */
function lotBetween(from: LonLat, to: LonLat, halfMiles: number): Area {
  const stretch = 1 + halfMiles / Math.max(milesBetween(from, to), feet(1));
  const line: Line = [from, [from[0] + (to[0] - from[0]) * stretch, from[1] + (to[1] - from[1]) * stretch]];
  const miles = lineMiles(line);
  const corners = [
    [0, 1],
    [miles, 1],
    [miles, -1],
    [0, -1],
    [0, 1],
  ];
  return [[corners.map(([along, hand]) => pointAlong(line, along, hand * halfMiles))]];
}

/** The address points in a rectangle round some points. */
export function addressesAmong({ addresses }: Plan, points: Iterable<LonLat>): AddressPoint[] {
  const bounds = boundsOf([...points]);
  if (!bounds) return [];
  const found = pointsIndex(addresses)(padBounds(bounds, HALF_LOT_MILES));
  return found.sort((a, b) => a - b).map((index) => addresses[index]);
}

/** The land that goes with part of a street: its frontage, with its own houses' lots and without other houses'. */
export function frontageArea(plan: Plan, overlay: Overlay, { frontages, points }: StreetPart): Area {
  const roads = new Set(frontages.map(({ road }) => road));
  const footOn = (lines: Line[], spot: LonLat): { position: LonLat; offMiles: number } =>
    least(
      lines.map((line) => nearestOnLine(line, spot)),
      (foot) => foot.offMiles,
    );
  const lines = frontages.map(({ line }) => line);
  const own = points.map(spotOf);
  const depth = own.reduce((most, spot) => Math.max(most, footOn(lines, spot).offMiles + HALF_LOT_MILES), 0);
  const strips = overlay.union(
    frontages
      .flatMap((frontage) => withLegs(frontage.line).map((line) => ({ ...frontage, line })))
      .map((frontage) => stripBeside(plan, frontage, roads, Math.max(depth, LOT_DEPTH_MILES))),
  );

  const isOwn = new Set(points);
  const others = addressesAmong(plan, [...strips.flat(2), ...own])
    .filter((point) => !isOwn.has(point))
    .map(spotOf);
  const halfLot = (spot: LonLat, rivals: LonLat[]): number =>
    rivals.reduce((half, rival) => Math.min(half, Math.max(feet(10), milesBetween(spot, rival) / 2)), HALF_LOT_MILES);
  const ownLots = own
    .filter((spot) => !areaHolds(strips, spot))
    .map((spot) => lotBetween(footOn(lines, spot).position, spot, halfLot(spot, others)));
  const frontage = overlay.union([strips, ...ownLots]);
  // Another street's house keeps a way out to the land that stays, which is never across the road.
  const outline = frontage.flat();
  const otherLots = others
    .filter((spot) => areaHolds(frontage, spot))
    .map((spot) => {
      const exits = outline.flatMap((ring) =>
        segmentsOf(ring).filter((edge) => footOn(lines, pointAlong(edge, lineMiles(edge) / 2)).offMiles > feet(5)),
      );
      const exit = footOn(exits, spot).position;
      const half = halfLot(spot, own);
      return overlay.union([lotBetween(exit, spot, half), lotBetween(spot, exit, half)]);
    });
  return otherLots.length > 0 ? overlay.difference(frontage, overlay.union(otherLots)) : frontage;
}
