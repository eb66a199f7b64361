import { stretchOf, type Stretch } from '../../address/guide/stretches';
import { judgePosition, rangeEnds, rangeShare, roadRanges, type SideRange } from '../../address/ranges';
import { stage } from '../../cache/stage';
import { LineIndex } from '../../geo/line-index';
import { boundsOf, FEET_PER_MILE, lineMiles, padBounds } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { areaBoxesOf, type AreaBoxes } from '../area-boxes';

/** Consecutive numbers on one side of a road that lie in the same boxes. */
export interface BoxRun extends Stretch {
  /** None in a gap, and several where boxes overlap. */
  boxes: string[];
}

/** Numbers are spread evenly along a block and houses are not, so a border may seem to be out by this much. */
export const BORDER_SLACK_MILES = 150 / FEET_PER_MILE;
/** A box that takes in less of a road than this, between two parts of one other box, can go unseen. */
const SAMPLE_MILES = 300 / FEET_PER_MILE;

/** Farther than the spot beside a road at which its box is judged. */
const CLEAR_MILES = 50 / FEET_PER_MILE;

function runsOfSide(
  roads: Plan['roads'],
  road: number,
  range: SideRange,
  boxesHolding: (position: LonLat) => string[],
): BoxRun[] {
  const ends = rangeEnds(range);
  if (!ends) return [];
  const step = range.parity === 'B' ? 1 : 2;
  const last = (ends[1] - ends[0]) / step;
  const numberAt = (place: number): number => ends[0] + step * place;
  // The same spot that decides the box of a typed address.
  const boxesAt = (place: number): string[] =>
    boxesHolding(judgePosition(roads[road], range.side, rangeShare(range, numberAt(place))));

  const starts = [{ place: 0, boxes: boxesAt(0) }];
  const samples = Math.min(last, Math.ceil(lineMiles(roads[road].line) / SAMPLE_MILES));
  let known = 0;
  for (let sample = 1; sample <= samples; sample++) {
    const ahead = Math.round((sample * last) / samples);
    const differs = (place: number): boolean => String(boxesAt(place)) !== String(starts[starts.length - 1].boxes);
    while (known < ahead && differs(ahead)) {
      let changed = ahead;
      while (changed - known > 1) {
        const middle = Math.floor((known + changed) / 2);
        if (differs(middle)) changed = middle;
        else known = middle;
      }
      starts.push({ place: changed, boxes: boxesAt(changed) });
      known = changed;
    }
    known = ahead;
  }
  return starts.map(({ place, boxes }, i) => {
    const to = numberAt((starts[i + 1]?.place ?? last + 1) - 1);
    return { ...stretchOf(roads, road, range, { from: numberAt(place), to, parity: range.parity }), boxes };
  });
}

const build = stage((roads: Plan['roads'], areas: AreaBoxes): BoxRun[][] => {
  const rings = areas.all.flatMap(({ area }) => area.flat());
  const borders = new LineIndex(rings.flatMap((ring) => ring.slice(1).map((end, i) => [ring[i], end])));
  const boxesHolding = (position: LonLat): string[] => areas.at(position).map(({ box }) => box);
  return roads.map((row, road) => {
    const ranges = roadRanges(row);
    if (ranges.length === 0) return [];
    if (borders.touching(padBounds(boundsOf(row.line) ?? [0, 0, 0, 0], CLEAR_MILES)).length > 0) {
      return ranges.flatMap((range) => runsOfSide(roads, road, range, boxesHolding));
    }
    // Most roads are clear of every border, and one look settles both their sides.
    const boxes = boxesHolding(row.line[0]);
    return ranges.flatMap((range) => {
      const ends = rangeEnds(range);
      return ends ? { ...stretchOf(roads, road, range, { ...range, from: ends[0], to: ends[1] }), boxes } : [];
    });
  });
});

/** For each road, its house numbers cut wherever their box changes. */
export function boxRunsOf(plan: Plan): BoxRun[][] {
  return build(plan.roads, areaBoxesOf(plan));
}
