import { streetKey } from '../../../address/names';
import { parseStreet } from '../../../address/names/street';
import { roadRanges } from '../../../address/ranges';
import { addressIndexOf } from '../../../county/address-index';
import { areaBoxesOf } from '../../../county/area-boxes';
import { boxRunsOf } from '../../../county/guide/box-runs';
import { areaBounds, AreaIndex } from '../../../geo/area';
import { nearestOnLine } from '../../../geo/line';
import { lineIndexOf } from '../../../geo/line-index';
import { padBounds } from '../../../geo/measure';
import type { Bounds } from '../../../geo/types';
import { groupBy, least } from '../../../plan/group';
import { compareNumbers } from '../../../plan/house-numbers';
import { compareIds } from '../../../plan/ids';
import type { Plan, Road } from '../../../plan/types';
import { coursesOf } from './courses';
import { guideEntries, pointEntries } from './exceptions';
import { frontagesOf, type House, type Survey } from './frontages';
import { boxedAlike, lowestOf, prefixOf } from './numbers';
import { stretchesOf } from './stretches';
import type { Boxed, ListingEntry, StretchEntry } from './types';

/** A house may stand this far from its street. */
const SETBACK_MILES = 0.25;

function surveyOf(before: Plan, after: Plan): Survey {
  const underSameRoads = { ...before, roads: after.roads };
  const [now, then] = [areaBoxesOf(after), areaBoxesOf(before)];
  return {
    roads: after.roads,
    runs: boxRunsOf(after),
    runsBefore: boxRunsOf(underSameRoads),
    boxedAt: (position) => ({
      boxes: now.at(position).map(({ box }) => box),
      was: then.at(position).map(({ box }) => box),
    }),
  };
}

const isListed = (road: Road): boolean =>
  streetKey(road.name) !== '' && (road.class !== 'path' || roadRanges(road).length > 0);

/** A street with no ranges at all takes its numbers from its address points. */
function housesOn(plan: Plan, street: readonly number[]): House[] {
  if (street.some((road) => roadRanges(plan.roads[road]).length > 0)) return [];
  const rows = addressIndexOf(plan)
    .layers.point.closest(parseStreet(plan.roads[street[0]].name))
    .flatMap((named) => named.rows);
  return rows.flatMap((row) => {
    const { prefix, number, lon, lat } = plan.addresses[row];
    const feet = street.map((road) => ({ road, prefix, number, ...nearestOnLine(plan.roads[road].line, [lon, lat]) }));
    const house = least(feet, ({ offMiles }) => offMiles);
    return house.offMiles <= SETBACK_MILES ? house : [];
  });
}

function stretchesNear(plan: Plan, survey: Survey, near: ReadonlySet<number>): StretchEntry[] {
  const listed = [...plan.roads.keys()].filter((road) => isListed(plan.roads[road]));
  const streets = [...groupBy(listed, (road) => streetKey(plan.roads[road].name)).values()];
  return streets
    .filter((street) => street.some((road) => near.has(road)))
    .flatMap((street) => {
      const houses = housesOn(plan, street);
      const courses = coursesOf(plan.roads, street).map((course) => ({
        course,
        left: course.legs.flatMap((leg) => frontagesOf(survey, leg, 'left', houses)),
        right: course.legs.flatMap((leg) => frontagesOf(survey, leg, 'right', houses)),
      }));
      const wholeStreet = courses.flatMap(({ left, right }) => [...left, ...right]);
      const stretches = courses
        .filter(({ course }) => course.legs.some(({ road }) => near.has(road)))
        .flatMap(({ course, ...sides }) => stretchesOf(plan, course, sides, wholeStreet));
      // A link says nothing where the street itself is listed in the same box.
      return stretches.filter(
        (one) => !one.isLink || !stretches.some((other) => !other.isLink && boxedAlike(one, other)),
      );
    });
}

const firstNumber = (entry: ListingEntry): [prefix: string | undefined, number: number] =>
  entry.kind === 'points'
    ? [entry.prefix, entry.numbers[0]]
    : [prefixOf(entry), Math.min(lowestOf(entry), Number.MAX_SAFE_INTEGER)];

/** Every street that is or was in some boxes, in alphabetical order and then by number. */
export function streetListing(before: Plan, after: Plan, ids: readonly string[]): ListingEntry[] {
  const wanted = new Set(ids);
  const areas = [before, after].flatMap((plan) => areaBoxesOf(plan).all.filter(({ box }) => wanted.has(box)));
  const survey = surveyOf(before, after);
  // The streets of every house that is looked at must be known, and so are taken from farther out.
  const roads = areas.flatMap(({ area }) =>
    lineIndexOf(after.roads).touching(padBounds(areaBounds(area), 2 * SETBACK_MILES)),
  );
  const index = new AreaIndex(areas.map(({ area }) => area));
  const around = (lon: number, lat: number): Bounds => padBounds([lon, lat, lon, lat], SETBACK_MILES);
  const points = after.addresses.filter(({ lon, lat }) => index.touching(around(lon, lat)).length > 0);
  const stretches = stretchesNear(after, survey, new Set(roads));
  const isWanted = ({ boxes, was, rangeBoxes = [] }: Boxed & { rangeBoxes?: readonly string[] }): boolean =>
    [...boxes, ...was, ...rangeBoxes].some((box) => wanted.has(box));
  return [...stretches, ...guideEntries(after, wanted), ...pointEntries(after, survey, points, stretches)]
    .filter(isWanted)
    .sort(
      (a, b) =>
        compareIds(a.street.toUpperCase(), b.street.toUpperCase()) ||
        Number(a.kind === 'points') - Number(b.kind === 'points') ||
        compareIds(a.community, b.community) ||
        compareNumbers(firstNumber(a), firstNumber(b)),
    );
}

/** What one box's own listing holds: its streets, and the houses on them that are in another box. */
export function entriesOfBox(listing: readonly ListingEntry[], box: string): ListingEntry[] {
  return listing.filter((one) => one.boxes.includes(box) || (one.kind === 'points' && one.rangeBoxes.includes(box)));
}
