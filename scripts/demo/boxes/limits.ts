import type { Land } from '../ground/land';
import { ahead, distance, headingAt, headingOf, QUARTER_TURN, type Point } from '../ground/plane';
import { isRoad, newStreet, otherEnd } from '../ground/street';
import type { StreetMap } from '../ground/street-map';
import type { Town } from '../ground/towns';

/**
 * Few roads touch a river or a freeway, so the land beside one runs unbroken for miles. Lines from it to the nearest
 * junctions cut that land into pieces short enough for a box, and shorter still along a town's front.
 */
export function surveyLimits({ map, rivers, freeways }: Land, towns: readonly Town[]): void {
  for (const course of [...rivers, ...freeways]) {
    for (const side of [1, -1]) {
      let last = course[0];
      course.slice(0, -5).forEach((at, i) => {
        const inTown = towns.some((town) => distance(town.at, at) < town.radius * 1.5);
        if (distance(last, at) < (inTown ? 0.3 : 1) || map.nearestOf(at, 0.18, isRoad)) return;
        const path = lineToJunction(map, at, headingAt(course, i) + side * QUARTER_TURN);
        if (!path) return;
        map.lay(newStreet('limit'), path);
        last = at;
      });
    }
  }
}

function lineToJunction(map: StreetMap, near: Point, heading: number): Point[] | null {
  const from = map.nearestOf(near, 0.01, (edge) => edge.street.margin > 0)?.at;
  const hit = from && map.crossings(from, ahead(from, heading, 1.2)).at(0);
  const junction = hit && isRoad(hit.edge) && map.junctionNear(hit.at, 0.2);
  if (!junction || map.crossings(from, junction.at).length > 0) return null;
  const back = headingOf(junction.at, from);
  const pinched = junction.edges.some(
    (edge) => Math.cos(back - headingOf(junction.at, otherEnd(edge, junction).at)) > 0.5,
  );
  return pinched || Math.cos(back - heading) > -0.85 ? null : [from, junction.at];
}
