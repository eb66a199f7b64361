import { guideRowStretches } from '../../../address/guide/stretches';
import { communityKey, streetKey } from '../../../address/names';
import { areRivals } from '../../../address/names/community';
import { parseStreet } from '../../../address/names/street';
import { guideRange } from '../../../address/ranges';
import { addressIndexOf } from '../../../county/address-index';
import { groupBy } from '../../../plan/group';
import type { AddressPoint, Plan } from '../../../plan/types';
import { boxesOfRow } from '../../redraw/guide/row-boxes';
import type { Survey } from './frontages';
import { changesBox, holdsNumber, numbersIn, sameBoxes } from './numbers';
import type { GuideEntry, PointsEntry, StretchEntry } from './types';

/** An address point decides its address's box, so wherever the ranges would mislead, the listing names the house. */
export function pointEntries(
  plan: Plan,
  survey: Survey,
  points: readonly AddressPoint[],
  stretches: readonly StretchEntry[],
): PointsEntry[] {
  const byStreet = groupBy(stretches, ({ street }) => streetKey(street));
  const strays = [...groupBy(points, ({ street }) => street)].flatMap(([spelling, own]) => {
    const mapped = addressIndexOf(plan).layers.range.closest(parseStreet(spelling));
    const keys = new Set(mapped.flatMap(({ rows }) => rows.map((row) => streetKey(plan.roads[row].name))));
    const lines = [...keys].flatMap((key) => byStreet.get(key) ?? []);
    return own.flatMap(({ prefix, number, community, lon, lat }) => {
      const boxed = survey.boxedAt([lon, lat]);
      const holding = lines.filter(
        (line) => holdsNumber(line, number, prefix) && !areRivals(line.community, community),
      );
      const agreeing = holding.filter((line) => sameBoxes(line.boxes, boxed.boxes));
      if (agreeing.some((line) => !changesBox(boxed) || sameBoxes(line.was, boxed.was))) return [];
      const inTown = holding.filter((line) => communityKey(line.community) === communityKey(community));
      const rangeBoxes = (agreeing.at(0) ?? inTown.at(0) ?? holding.at(0))?.boxes ?? [];
      const street = keys.size === 1 && lines.length > 0 ? lines[0].street : spelling;
      return { number, entry: { street, community, ...boxed, rangeBoxes, ...(prefix && { prefix }) } };
    });
  });
  return [...groupBy(strays, ({ entry }) => JSON.stringify(entry)).values()].map((own) => ({
    kind: 'points',
    ...own[0].entry,
    numbers: [...new Set(own.map(({ number }) => number))].sort((a, b) => a - b),
  }));
}

/** The guide's rows for some boxes that no centerline has. Only the guide gives these addresses a box. */
export function guideEntries(plan: Plan, wanted: ReadonlySet<string>): GuideEntry[] {
  return plan.guide.flatMap((row, index): GuideEntry | [] => {
    const boxes = boxesOfRow(plan, row).flatMap(({ id, kind }) => (kind === 'area' ? id : []));
    if (!boxes.some((box) => wanted.has(box)) || guideRowStretches(addressIndexOf(plan), index).length > 0) return [];
    const { street, community } = row;
    return { kind: 'guide', street, community, boxes, was: boxes, ...numbersIn(guideRange(row)) };
  });
}
