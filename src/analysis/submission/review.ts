import { areaBoxesOf } from '../../county/area-boxes';
import { planAssumptions } from '../../county/assumptions';
import type { Database } from '../../db/database';
import type { LonLat } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import type { Plan } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { addressDuplicate } from '../checks/address-duplicate';
import { boxNumber } from '../checks/county-rules';
import { duplicateBoxes } from '../redraw/advice/duplicates';
import { repeatedStreets, type Repeat } from '../redraw/advice/repeated-names';
import { boxWords } from '../redraw/chosen';
import { boxesOfRow } from '../redraw/guide/row-boxes';
import { guideForBoxes } from '../redraw/guide-for-boxes';
import { agencyNameIn } from './agencies';
import type { Changes } from './changes';
import { rowsBeyond } from './guide-changes';
import { changesBox, sameBoxes } from './listing/numbers';
import { stationsByMiles } from './mileage';
import type { Submission } from './types';

type Facts = Omit<Submission, 'leftOut' | 'warnings' | 'assumptions'>;

const MOST_NAMED = 5;

/** A sentence that names some things, or none when there are none. */
function naming(names: readonly string[], sentence: (list: string) => string): string[] {
  return names.length > 0 ? [sentence(listed([...new Set(names)], MOST_NAMED))] : [];
}

const namingBoxes: typeof naming = (ids, sentence) => (ids.length > 0 ? [sentence(boxWords(ids, MOST_NAMED))] : []);

const streetsOf = (rows: readonly { street: string }[]): string[] => rows.map(({ street }) => street);

function onStreets({ listing, changes }: Facts): string[] {
  const stretches = listing.filter((entry) => entry.kind === 'stretch');
  const redrawn = new Set(streetsOf(stretches.filter(changesBox)));
  const strays = listing.filter(
    (entry) =>
      entry.kind === 'points' &&
      entry.rangeBoxes.length > 0 &&
      !sameBoxes(entry.boxes, entry.rangeBoxes) &&
      (changesBox(entry) || redrawn.has(entry.street)),
  );
  const [gaps, overlaps] = [(count: number) => count === 0, (count: number) => count > 1].map((isWrong) =>
    listing.filter((entry) => isWrong(entry.boxes.length) && (!changes || changesBox(entry))),
  );
  const unmarked = stretches.filter((entry) => entry.lacksLandmark && changesBox(entry));
  return [
    ...naming(streetsOf(gaps), (list) => `Part of ${list} is in no box.`),
    ...naming(streetsOf(overlaps), (list) => `Part of ${list} is in two boxes at once.`),
    ...naming(streetsOf(unmarked), (list) => `A box ends at no street, address or stream on ${list}.`),
    ...naming(
      streetsOf(strays),
      (list) => `Some houses on ${list} stand in another box than their range and guide row. The listing names each.`,
    ),
  ];
}

function onGuide({ plan, boxes, changes }: Facts): string[] {
  const ids = new Set(boxes.map(({ id }) => id));
  const wrong = rowsBeyond(plan.guide, guideForBoxes(plan)).filter((row) =>
    boxesOfRow(plan, row).some(({ id }) => ids.has(id)),
  );
  const overruled = changes ? rowsBeyond(rowsBeyond(changes.after.guide, changes.before.guide), plan.guide) : [];
  const own = overruled.filter((row) => boxesOfRow(plan, row).some(({ id }) => ids.has(id)));
  return [
    ...naming(
      streetsOf(wrong),
      (list) => `The present guide and the map disagree on ${list}. Those rows are left alone.`,
    ),
    ...naming(streetsOf(own), (list) => `Guide rows proposed for ${list} disagree with the map, which is followed.`),
  ];
}

/** The rules of a county that refuses duplicates: no two boxes alike, and no street name or address twice in a town. */
function onDuplicates(db: Database, { plan, boxes }: Facts): string[] {
  if (!policyOf(plan).refuseDuplicateBoxes) return [];
  const ids = new Set(boxes.map(({ id }) => id));
  const repeats = repeatedNames(plan).filter(({ places }) =>
    places.flatMap((place) => areaBoxesOf(plan).at(place)).some(({ box }) => ids.has(box)),
  );
  const more = repeats.length - MOST_NAMED;
  return [
    ...duplicateBoxes(db, plan)
      .filter((group) => group.boxes.some((box) => ids.has(box)))
      .map(
        (group) => `Boxes ${listed(group.boxes)} send the same units in the same order. The county refuses duplicates.`,
      ),
    ...repeats.slice(0, MOST_NAMED).map(({ message }) => message),
    ...(more > 0 ? [`${counted(more, 'more name or address is', 'more names or addresses are')} repeated.`] : []),
  ];
}

export function warningsOn(db: Database, facts: Facts): string[] {
  const { plan, boxes } = facts;
  const ids = boxes.map(({ id }) => id);
  const unreached = [...stationsByMiles(plan, ids)].flatMap(([id, all]) =>
    all.some(({ miles }) => miles !== null) ? [] : id,
  );
  return [
    ...namingBoxes(unreached, (list) => `No route: no station can reach ${list}.`),
    ...onStreets(facts),
    ...onDuplicates(db, facts),
    ...boxNumber(db, plan).flatMap(({ key, message }) => (ids.includes(key) ? message : [])),
    ...onGuide(facts),
  ];
}

export function assumptionsOf({ plan, boxes, guide, changes }: Facts): string[] {
  const unowned = boxes.flatMap(({ id, agencyAssumed }) => (agencyAssumed ? id : []));
  const hasGuide = (changes?.before ?? plan).guide.length > 0;
  return [
    ...new Set([...planAssumptions(plan), ...(changes?.comparison?.notes ?? [])]),
    ...namingBoxes(unowned, (list) => `No home agency is given for ${list}, so the nearest station’s is assumed.`),
    ...(hasGuide
      ? []
      : guide.length > 0
        ? ['No street address guide is loaded, so its rows are made from the centerlines’ ranges.']
        : ['No street address guide or address ranges are loaded, so there is no guide.']),
  ];
}

export function leftOutOf(all: Changes, own: Changes): string {
  const others = all.boxes.filter((box) => !box.onlyFollows && !own.boxes.includes(box));
  const agencies = [...new Set(others.map(({ agency }) => agencyNameIn(all.after, agency)))];
  const [sentence = ''] = namingBoxes(
    others.map(({ box }) => box),
    (list) =>
      `Changes to ${list} are left out. They need a submission of their own from ${listed(agencies, MOST_NAMED)}.`,
  );
  return sentence;
}

/** Street names and addresses must be unique within a municipality. */
export function repeatedNames(plan: Plan): Repeat[] {
  const addresses = addressDuplicate(plan).flatMap(({ severity, message, geometry }): Repeat | [] =>
    severity !== 'info' && geometry?.type === 'MultiPoint' ? { message, places: geometry.coordinates as LonLat[] } : [],
  );
  return [...repeatedStreets(plan.roads).toSorted((a, b) => compareIds(a.message, b.message)), ...addresses];
}
