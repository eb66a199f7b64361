import { guideRowStretches, numbersOf, type Stretch } from '../../../address/guide/stretches';
import { communityKey } from '../../../address/names/community';
import { parseStreet } from '../../../address/names/street';
import { guideRange, roadRanges, sharedRange, type SideRange } from '../../../address/ranges';
import { perText } from '../../../cache/remember';
import { addressIndexOf } from '../../../county/address-index';
import { networkOf } from '../../../county/network';
import { areaBounds, AreaIndex } from '../../../geo/area';
import type { Moved } from '../../../geo/fabric/recut';
import { segmentsOf } from '../../../geo/fabric/weld';
import { LineIndex } from '../../../geo/line-index';
import { boundsOf, FEET_PER_MILE, padBounds } from '../../../geo/measure';
import type { LonLat } from '../../../geo/types';
import { esnKey } from '../../../plan/ids';
import type { GuideRow, Plan } from '../../../plan/types';
import type { Draft } from '../draft';
import { addressesAmong } from '../frontage-area';
import { claimsByNumber, claimsByPoint } from './claims';
import { cutRow, type Claim } from './cut-row';
import { boxesOfRow, rowHolds, valuesIn } from './row-boxes';

/** Farther than the spot beside a road at which its box is judged. */
const BESIDE_MILES = 50 / FEET_PER_MILE;

/** The land that an edit moved. */
class MovedArea {
  readonly #moved: readonly Moved[];
  readonly #areas: AreaIndex;
  readonly #outlines: LineIndex;

  constructor(moved: readonly Moved[]) {
    this.#moved = moved;
    this.#areas = new AreaIndex(moved.map(({ rings }) => [rings]));
    this.#outlines = new LineIndex(moved.flatMap(({ rings }) => rings.flatMap(segmentsOf)));
  }

  /** Blank where nothing moved. */
  readonly takerAt = (position: LonLat): string => this.#moved[this.#areas.holding(position)[0]]?.to ?? '';

  claimsOn(plan: Plan, stretch: Stretch): Claim[] {
    const { line } = plan.roads[stretch.road];
    const numbers = numbersOf(stretch);
    const isClear = this.#outlines.touching(padBounds(boundsOf(line) ?? [0, 0, 0, 0], BESIDE_MILES)).length === 0;
    return isClear
      ? [{ ...numbers, box: this.takerAt(line[0]) }]
      : claimsByNumber(plan, stretch, numbers, this.takerAt);
  }
}

/** The guide rows that may have numbers on this land. */
function rowsNear(plan: Plan, moved: readonly Moved[], movedArea: MovedArea): Set<number> {
  const { layers } = addressIndexOf(plan);
  const rowsNamed = perText((name) => layers.guide.fitting(parseStreet(name)).flatMap(({ rows }) => rows));
  // Every town has a Main St with these numbers, and finding a row on the map is the slow part.
  const isElsewhere = (row: GuideRow, { community, esn }: SideRange): boolean =>
    ![communityKey(row.community), ''].includes(communityKey(community)) &&
    !(row.esn && esnKey(row.esn) === esnKey(esn)) &&
    layers.range.usesCommunity(row.community);
  const rows = new Set<number>();

  const roads = moved.flatMap(({ rings }) =>
    networkOf(plan).index.touching(padBounds(areaBounds([rings]), BESIDE_MILES)),
  );
  for (const road of [...new Set(roads)].map((index) => plan.roads[index])) {
    const ranges = roadRanges(road);
    for (const index of [road.name, ...road.alias].flatMap(rowsNamed)) {
      const row = plan.guide[index];
      if (ranges.some((range) => sharedRange(range, guideRange(row)) && !isElsewhere(row, range))) rows.add(index);
    }
  }
  const corners = moved.flatMap(({ rings }) => rings[0]);
  for (const point of addressesAmong(plan, corners).filter(({ lon, lat }) => movedArea.takerAt([lon, lat]))) {
    for (const index of rowsNamed(point.street)) if (rowHolds(plan.guide[index], point)) rows.add(index);
  }
  return rows;
}

/** Splits and reassigns the guide rows whose numbers lie on land that moved, and no others. */
export function guideFollows(draft: Draft, moved: readonly Moved[]): void {
  const { plan } = draft;
  if (plan.guide.length === 0) return;
  const movedArea = new MovedArea(moved);
  const near = rowsNear(plan, moved, movedArea);
  draft.rewrite('guide', (row, index) => {
    if (!near.has(index)) return row;
    const given = boxesOfRow(plan, row);
    if (given.some((box) => box.kind === 'special')) return row;
    const stretches = guideRowStretches(addressIndexOf(plan), index);
    const claims =
      stretches.length > 0
        ? stretches.flatMap((stretch) => movedArea.claimsOn(plan, stretch))
        : claimsByPoint(plan, row, movedArea.takerAt);
    const news = claims.map((claim) => (given.some(({ id }) => id === claim.box) ? { ...claim, box: '' } : claim));
    return cutRow(row, news, (box) => valuesIn(plan, row, box));
  });
}
