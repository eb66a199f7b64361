import { communityKey, streetKey } from '../../address/names';
import { groupBy } from '../../plan/group';
import { compareNumbers, prefixKey } from '../../plan/house-numbers';
import { compareIds, esnKey } from '../../plan/ids';
import type { GuideRow, Plan } from '../../plan/types';
import { areaBoxesOf } from '../area-boxes';
import { boxRunsOf } from './box-runs';

/** Joins rows whose numbers run on. A gap in the numbers stays a gap, so the guide claims no more than the map. */
function joinRows(rows: GuideRow[]): GuideRow[] {
  const joined: GuideRow[] = [];
  for (const row of rows.sort((a, b) => a.low - b.low)) {
    const last = joined.at(-1);
    if (last && row.low <= last.high + (row.parity === 'B' ? 1 : 2)) last.high = Math.max(last.high, row.high);
    else joined.push(row);
  }
  return joined;
}

/** A guide that says what the centerlines and the boxes say. Numbers in no box, or in two, get a blank box. */
export function guideRowsFromRanges(plan: Plan): GuideRow[] {
  const esnOfBox = new Map(areaBoxesOf(plan).all.map(({ box, esn }) => [box, esn]));
  const rows = boxRunsOf(plan)
    .flat()
    // A retired road's numbers would overlap those of the road that replaced it.
    .filter(({ road }) => plan.roads[road].status !== 'retired')
    .map(({ road, low, high, parity, range, boxes }): GuideRow => {
      const box = boxes.length === 1 ? boxes[0] : '';
      const esn = range.esn || (esnOfBox.get(box) ?? '');
      const { prefix, community } = range;
      return { street: plan.roads[road].name, low, high, parity, community, esn, box, prefix };
    })
    .filter((row) => streetKey(row.street) !== '');
  const alike = groupBy(rows, ({ street, community, prefix, parity, esn, box }) =>
    JSON.stringify([streetKey(street), communityKey(community), prefixKey(prefix), parity, esnKey(esn), box]),
  );
  return [...alike.values()]
    .flatMap(joinRows)
    .sort(
      (a, b) =>
        compareIds(a.street, b.street) ||
        compareIds(a.community, b.community) ||
        compareNumbers([a.prefix, a.low], [b.prefix, b.low]),
    );
}
