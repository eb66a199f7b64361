import { groupBy, least } from '../../address/group';
import { centreOf, signedRingArea } from '../../geo/area';
import { pointAlong } from '../../geo/line';
import { LineIndex } from '../../geo/line-index';
import { FEET_PER_MILE, lineMiles } from '../../geo/measure';
import type { Overlay } from '../../geo/overlay';
import type { Area, Line } from '../../geo/types';
import type { Change } from '../../plan/edits';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { areaBoxesOf, type AreaBoxes } from '../county/area-boxes';
import { distanceWords } from '../miles/hop-notes';
import { stage } from '../stage';
import { asArea, asLines, keyOf, spotKey, type Check, type Fault } from './finding';
import { HAIRLINE_FEET, sizeWords, SLIVER_FEET, widthFeet } from './shapes';

const HAIRLINE_MILES = HAIRLINE_FEET / FEET_PER_MILE;
/** Boxes farther apart than this, with open country at the end, are parted on purpose, as by a river. */
const WIDEST_CRACK_MILES = 100 / FEET_PER_MILE;
/** Shorter than this, it is only a notch where two boxes meet the county line. */
const SHORTEST_CRACK_MILES = 200 / FEET_PER_MILE;

/** A ring's edges, each running so that the boxes are on its left. */
function edgesOf(ring: Line, isHole: boolean): Line[] {
  const ordered = signedRingArea(ring) > 0 === isHole ? ring.toReversed() : ring;
  return ordered.slice(1).map((end, i) => [ordered[i], end]);
}

const boxBehind = (areas: AreaBoxes, edge: Line): string =>
  areas.at(pointAlong(edge, lineMiles(edge) / 2, HAIRLINE_MILES))[0]?.box ?? '';

const milesOf = (edges: Line[]): number => edges.reduce((sum, edge) => sum + lineMiles(edge), 0);

function giveTo(rows: Plan['boxes'], overlay: Overlay, box: string, gap: Area): Change {
  const index = rows.findIndex((row) => row.box === box);
  const values = { area: overlay.union([rows[index].area, gap]) };
  return { label: `give the sliver to box ${box}`, edits: [{ kind: 'update-row', role: 'boxes', index, values }] };
}

function holes(rows: Plan['boxes'], areas: AreaBoxes, overlay: Overlay, whole: Area): Fault[] {
  return whole
    .flatMap((rings) => rings.slice(1))
    .filter((ring) => widthFeet([ring]) >= HAIRLINE_FEET)
    .flatMap((ring): Fault[] => {
      // Another box may lie within the hole as an island.
      const gap = whole.length > 1 ? overlay.difference([[ring]], whole) : [[ring]];
      if (gap.length === 0) return [];
      const borders = [...groupBy(edgesOf(ring, true), (edge) => boxBehind(areas, edge))].filter(([box]) => box);
      const boxes = borders.map(([box]) => box).sort(compareIds);
      const isSliver = borders.length > 0 && widthFeet([ring]) <= SLIVER_FEET;
      const position = centreOf(gap);
      const fault: Fault = {
        code: 'box-gap',
        severity: 'warning',
        key: keyOf('hole', spotKey(position)),
        message: `${isSliver ? 'A sliver' : 'An area'} of ${sizeWords(gap)} beside ${boxes.length > 1 ? 'boxes' : 'box'} ${listed(boxes, 4)} is in no box.`,
        position,
        geometry: asArea(gap),
      };
      if (isSliver) fault.fix = giveTo(rows, overlay, least(borders, ([, edges]) => -milesOf(edges))[0], gap);
      return [fault];
    });
}

/** A sliver that opens onto the outside makes no hole. It shows as two borders that face each other. */
function cracks(areas: AreaBoxes, whole: Area): Fault[] {
  const edges = whole.flatMap((rings) => edgesOf(rings[0], false));
  const index = new LineIndex(edges);
  const facing = edges.flatMap((edge, own) => {
    const outside = pointAlong(edge, lineMiles(edge) / 2, -HAIRLINE_MILES);
    const runsAgainst = ([from, to]: Line): boolean =>
      (to[0] - from[0]) * (edge[1][0] - edge[0][0]) + (to[1] - from[1]) * (edge[1][1] - edge[0][1]) < 0;
    const [across] = index.within(outside, WIDEST_CRACK_MILES, (other) => other !== own && runsAgainst(edges[other]));
    if (across?.side !== 'right' || across.alongMiles === 0 || across.position === edges[across.index][1]) return [];
    const boxes = [boxBehind(areas, edge), boxBehind(areas, edges[across.index])].sort(compareIds);
    return boxes[0] && boxes[0] !== boxes[1] ? { edge, outside, boxes: listed(boxes) } : [];
  });
  return [...groupBy(facing, ({ boxes }) => boxes)].flatMap(([boxes, sides]): Fault[] => {
    const lines = sides.map(({ edge }) => edge);
    const miles = milesOf(lines) / 2;
    if (miles < SHORTEST_CRACK_MILES) return [];
    const message = `A sliver about ${distanceWords(miles)} long between boxes ${boxes} is in no box.`;
    const position = least(sides, ({ edge }) => -lineMiles(edge)).outside;
    return [
      {
        code: 'box-gap',
        severity: 'warning',
        key: keyOf('between', boxes),
        message,
        position,
        geometry: asLines(lines),
      },
    ];
  });
}

const find = stage((rows: Plan['boxes'], areas: AreaBoxes, overlay: Overlay): Fault[] => {
  const whole = overlay.union(rows.map((row) => row.area));
  return [...holes(rows, areas, overlay, whole), ...cracks(areas, whole)];
});

/** Ground between boxes that none of them holds. */
export const boxSliver: Check = (plan, overlay) =>
  plan.boxes.length > 0 ? find(plan.boxes, areaBoxesOf(plan), overlay) : [];
