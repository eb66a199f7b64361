import { stretchOf } from '../../address/guide/stretches';
import { withCommunity } from '../../address/matching/outcome';
import { communityKey, streetKey } from '../../address/names';
import { overlapsAmong, rangeWords, roadRanges, sharedRange } from '../../address/ranges';
import { planStage } from '../../county/plan-stage';
import { groupBy } from '../../plan/group';
import { listed } from '../../plan/words';
import { asLines, keyOf, type Fault } from './finding';

/** A finding for each street in each community, or in each ZIP code where the layer names no communities. */
export const rangeOverlap = planStage(({ roads }): Fault[] => {
  const sides = roads.flatMap((row, road) =>
    // A retired road's numbers have usually gone to the road that replaced it.
    streetKey(row.name) && row.status !== 'retired' ? roadRanges(row).map((range) => ({ road, range })) : [],
  );
  const streets = groupBy(
    sides,
    ({ road, range }) => `${streetKey(roads[road].name)} ${communityKey(range.community) || range.zip}`,
  );
  return [...streets.values()].flatMap((own): Fault[] => {
    const pairs = overlapsAmong(own, ({ range }) => range).map(({ item, others: [{ other, shared }] }) => ({
      shared,
      stretches: [item, other].map(({ road, range }) =>
        stretchOf(roads, road, range, sharedRange(range, shared) ?? shared),
      ),
    }));
    if (pairs.length === 0) return [];
    const { road, range } = own[0];
    const street = withCommunity(roads[road].name, range.community || range.zip);
    const numbers = [...new Set(pairs.map(({ shared }) => rangeWords(shared)))];
    // Blocks numbered 100 to 200 and 200 to 300 share only the house at the corner.
    const isSlight = pairs.every(({ shared }) => shared.from === shared.to);
    return [
      {
        code: 'range-overlap',
        severity: isSlight ? 'info' : 'warning',
        key: keyOf(street, pairs[0].shared.from, pairs[pairs.length - 1].shared.to),
        message: `${street}: more than one range holds ${listed(numbers, 3)}.`,
        position: pairs[0].stretches[0].position,
        geometry: asLines(pairs.flatMap(({ stretches }) => stretches.map(({ line }) => line))),
      },
    ];
  });
});
