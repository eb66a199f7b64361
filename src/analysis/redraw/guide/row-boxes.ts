import { communityFits } from '../../../address/names/community';
import { parseStreet } from '../../../address/names/street';
import { mayLack } from '../../../address/number-prefixes';
import { guideRange, numberIn } from '../../../address/ranges';
import { stage } from '../../../cache/stage';
import { addressIndexOf } from '../../../county/address-index';
import { boxesNamed, boxesOf, type PlacedBox } from '../../../county/boxes';
import { guideBoxOf } from '../../../county/guide-boxes';
import { groupBy } from '../../../plan/group';
import { esnKey } from '../../../plan/ids';
import type { AddressPoint, GuideRow, Plan } from '../../../plan/types';

/** The boxes that a guide row gives, by their county number, their agency's own id or their ESN. */
export function boxesOfRow(plan: Plan, row: GuideRow): PlacedBox[] {
  const given = guideBoxOf(plan, row);
  return given ? boxesNamed(boxesOf(plan), given) : [];
}

const esnsByBox = stage((boxes: Plan['boxes'], pairs: Plan['esn-boxes']) =>
  groupBy(
    [...boxes, ...pairs].filter(({ esn }) => esn),
    ({ box }) => box,
  ),
);

/** What a row says once it is in another box. It takes that box's ESN, and one that gave only an ESN stays so if it can. */
export function valuesIn(plan: Plan, row: GuideRow, box: string): Pick<GuideRow, 'box' | 'esn'> {
  const esns = (esnsByBox(plan.boxes, plan['esn-boxes']).get(box) ?? []).map(({ esn }) => esn);
  const fits = !row.esn || esns.some((esn) => esnKey(esn) === esnKey(row.esn));
  const esn = fits ? row.esn : (esns[0] ?? row.esn);
  return { esn, box: !row.box && guideBoxOf(plan, { ...row, esn }) === box ? '' : box };
}

/** For an address point on the row's own street. */
export function rowHolds(row: GuideRow, point: AddressPoint): boolean {
  const { community } = point;
  return (
    numberIn(guideRange(row), point) !== null &&
    (!community || !row.community || communityFits(row.community, community))
  );
}

/**
 * The address points that a row holds, which place it when it has no centerline. `source` is the table that its
 * numbers come from.
 */
export function pointsOfRow(plan: Plan, row: GuideRow, source: 'guide' | 'range' = 'guide'): AddressPoint[] {
  const [{ layers }, name] = [addressIndexOf(plan), parseStreet(row.street)];
  const [own] = layers[source].closest(name);
  return layers.point.closest(name).flatMap((street) =>
    street.rows
      .map((index) => plan.addresses[index])
      .filter((point) => rowHolds(row, point))
      .filter(({ prefix }) => mayLack(prefix, row.prefix, own) && mayLack(row.prefix, prefix, street)),
  );
}
