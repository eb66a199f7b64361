import type { AddressIndex } from '../../address/address-index';
import { withCommunity } from '../../address/matching/outcome';
import { nearestOf } from '../../address/network/nearest';
import { mayLack } from '../../address/number-prefixes';
import { numberIn, roadRanges, type SideRange } from '../../address/ranges';
import { addressIndexOf } from '../../county/address-index';
import { planStage } from '../../county/plan-stage';
import { nearestOnLine } from '../../geo/line';
import { FEET_PER_MILE, lineMiles } from '../../geo/measure';
import { groupBy, least } from '../../plan/group';
import { compareNumbers, writtenNumber } from '../../plan/house-numbers';
import type { AddressPoint } from '../../plan/types';
import { listed } from '../../plan/words';
import { asPoints, keyOf, type Fault } from './finding';

/** A house on a corner lot, or up a slanting lane, may be this much nearer to the next block than to its own. */
const SLACK_MILES = 250 / FEET_PER_MILE;
/** A point this near the centerline has no side. */
const ON_LINE_MILES = 10 / FEET_PER_MILE;

const TROUBLES = {
  noStreet: ['address-out-of-range', 'no centerline of this name passes'],
  noRange: ['address-out-of-range', 'no range holds'],
  otherBlock: ['address-out-of-range', 'the point is far from the block that holds'],
  wrongSide: ['address-wrong-side', 'the point is across the street from the side that holds'],
} as const;

type Trouble = keyof typeof TROUBLES;

function troubleOf(
  index: AddressIndex,
  roads: number[],
  sides: { road: number; range: SideRange }[],
  point: AddressPoint,
  isUnderPrefix: (range: SideRange, point: AddressPoint) => boolean,
): Trouble | null {
  const { lon, lat } = point;
  if (roads.length === 0) return 'noStreet';
  // A street with no ranges at all contradicts nothing.
  if (sides.length === 0) return null;
  const holders = sides
    .filter(({ range }) => numberIn(range, point) !== null && isUnderPrefix(range, point))
    .map(({ road, range }) => ({ road, range, foot: nearestOnLine(index.tables.roads[road].line, [lon, lat]) }));
  if (holders.length === 0) return 'noRange';
  const { road, foot } = least(holders, (holder) => holder.foot.offMiles);
  const nearestMiles = (): number => nearestOf(index, roads, [lon, lat])?.offMiles ?? 0;
  if (foot.offMiles > SLACK_MILES && foot.offMiles > nearestMiles() + SLACK_MILES) return 'otherBlock';
  if (foot.offMiles < ON_LINE_MILES || holders.some((one) => one.road === road && one.range.side === foot.side))
    return null;
  // Beyond the end of a road, as around a cul-de-sac, there are no sides.
  const miles = lineMiles(index.tables.roads[road].line);
  return foot.alongMiles > ON_LINE_MILES && foot.alongMiles < miles - ON_LINE_MILES ? 'wrongSide' : null;
}

/** Address points that disagree with the centerlines, a finding for each street and kind of trouble. */
export const addressOffRange = planStage((plan): Fault[] => {
  const index = addressIndexOf(plan);
  return [...index.layers.point.streets.values()].flatMap((pointed) => {
    const { name, spelling, rows } = pointed;
    const mapped = index.layers.range.closest(name);
    const roads = mapped.flatMap((street) => street.rows);
    const isUnderPrefix = (range: SideRange, { prefix }: AddressPoint): boolean =>
      mayLack(range.prefix, prefix, pointed) && mapped.some((street) => mayLack(prefix, range.prefix, street));
    const sides = roads.flatMap((road) => roadRanges(plan.roads[road]).map((range) => ({ road, range })));
    const troubled = rows.flatMap((row) => {
      const trouble = troubleOf(index, roads, sides, plan.addresses[row], isUnderPrefix);
      return trouble ? { trouble, point: plan.addresses[row] } : [];
    });
    return [...groupBy(troubled, ({ trouble, point }) => `${trouble} ${point.community}`).values()].map(
      (own): Fault => {
        const [code, words] = TROUBLES[own[0].trouble];
        const points = own
          .map(({ point }) => point)
          .sort((a, b) => compareNumbers([a.prefix, a.number], [b.prefix, b.number]));
        const numbers = [...new Set(points.map(({ prefix, number }) => writtenNumber(prefix, number)))];
        const street = withCommunity(spelling, points[0].community);
        return {
          code,
          severity: 'warning',
          key: keyOf(street, numbers[0], numbers[numbers.length - 1]),
          message: `${street}: ${words} ${listed(numbers, 5)}.`,
          position: [points[0].lon, points[0].lat],
          geometry: asPoints(points.map(({ lon, lat }) => [lon, lat])),
        };
      },
    );
  });
});
