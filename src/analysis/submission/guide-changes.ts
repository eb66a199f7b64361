import { clusters, groupBy } from '../../plan/group';
import { communityKey, streetKey } from '../../address/names';
import { guideRange, sharedRange } from '../../address/ranges';
import { compareNumbers } from '../../plan/house-numbers';
import { compareIds } from '../../plan/ids';
import type { GuideRow, Plan } from '../../plan/types';
import { guideForBoxes } from '../redraw/guide-for-boxes';
import { boxesOfRow } from '../redraw/guide/row-boxes';

/** Rows of one street that share numbers, and so must be deleted and inserted together. */
export interface GuideChange {
  deleted: GuideRow[];
  inserted: GuideRow[];
  /** The boxes that any of them gives. */
  boxes: string[];
}

const keyOf = ({ street, prefix, low, high, parity, community, esn, box }: GuideRow): string =>
  [street, prefix, low, high, parity, community, esn, box].join('\n');

/** The rows with no equal among the others, each of which stands for one row only. */
export function rowsBeyond(rows: readonly GuideRow[], others: readonly GuideRow[]): GuideRow[] {
  const left = groupBy(others, keyOf);
  return rows.filter((row) => !left.get(keyOf(row))?.pop());
}

const inGuideOrder = (a: GuideRow, b: GuideRow): number =>
  compareIds(a.street, b.street) ||
  compareIds(a.community, b.community) ||
  compareNumbers([a.prefix, a.low], [b.prefix, b.low]);

/** The county's guide as it stands, or where it has none, the one that its ranges and boxes make. */
const presentGuide = (plan: Plan): readonly GuideRow[] => (plan.guide.length > 0 ? plan.guide : guideForBoxes(plan));

/**
 * What the county must do to its guide for it to match the later plan's boxes. A row that already disagreed with the
 * polygons, and that the change does not reach, is left as it is: nobody has asked for it to move.
 */
export function guideChanges(before: Plan, after: Plan): GuideChange[] {
  const [present, matched] = [presentGuide(before), new Set(guideForBoxes(before).map(keyOf))];
  const wanted = guideForBoxes(after);
  const kept = new Set(after.guide.map(keyOf));
  const [deleted, inserted] = [new Set(rowsBeyond(present, wanted)), rowsBeyond(wanted, present)];
  const boxesIn = (plan: Plan, rows: GuideRow[]): string[] =>
    rows.flatMap((row) => boxesOfRow(plan, row).map(({ id }) => id));
  const streets = groupBy(
    [...deleted, ...inserted].sort(inGuideOrder),
    ({ street, community }) => `${streetKey(street)}\n${communityKey(community)}`,
  );
  return [...streets.values()]
    .flatMap((rows) => clusters(rows, (a, b) => sharedRange(guideRange(a), guideRange(b)) !== null))
    .flatMap((rows): GuideChange | [] => {
      const out = rows.filter((row) => deleted.has(row)).sort(inGuideOrder);
      const added = rows.filter((row) => !deleted.has(row)).sort(inGuideOrder);
      const isAskedFor = out.some((row) => !kept.has(keyOf(row))) || added.some((row) => !matched.has(keyOf(row)));
      if (!isAskedFor && out.length > 0) return [];
      return {
        deleted: out,
        inserted: added,
        boxes: [...new Set([...boxesIn(before, out), ...boxesIn(after, added)])],
      };
    });
}

/** The whole guide once the changes are made. */
export function guideWith(before: Plan, changes: readonly GuideChange[]): GuideRow[] {
  const deleted = changes.flatMap((change) => change.deleted);
  const inserted = changes.flatMap((change) => change.inserted);
  return [...rowsBeyond(presentGuide(before), deleted), ...inserted].sort(inGuideOrder);
}
