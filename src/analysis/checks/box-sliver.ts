import { stage } from '../../cache/stage';
import { areaBoxesOf, type AreaBoxes } from '../../county/area-boxes';
import { distanceWords } from '../../county/miles/hop-notes';
import { areaBounds, centreOf } from '../../geo/area';
import { pointAlong } from '../../geo/line';
import { LineIndex } from '../../geo/line-index';
import { FEET_PER_MILE, lineMiles, padBounds } from '../../geo/measure';
import type { Overlay } from '../../geo/overlay';
import { signedRingArea } from '../../geo/ring';
import type { Area, Line } from '../../geo/types';
import type { Change } from '../../plan/edits';
import { groupBy, least } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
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

function holeFault(rows: Plan['boxes'], areas: AreaBoxes, overlay: Overlay, rings: Line[]): Fault {
  const borders = [...groupBy(edgesOf(rings[0], true), (edge) => boxBehind(areas, edge))].filter(([box]) => box);
  const boxes = borders.map(([box]) => box).sort(compareIds);
  const isSliver = borders.length > 0 && widthFeet([rings[0]]) <= SLIVER_FEET;
  const position = centreOf([rings]);
  const beside = `${boxes.length > 1 ? 'boxes' : 'box'} ${listed(boxes, 4)}`;
  return {
    code: 'box-gap',
    severity: 'warning',
    key: keyOf('hole', spotKey(position)),
    message: `${isSliver ? 'A sliver' : 'An area'} of ${sizeWords([rings])} beside ${beside} is in no box.`,
    position,
    geometry: asArea([rings]),
    ...(isSliver && { fix: giveTo(rows, overlay, least(borders, ([, edges]) => -milesOf(edges))[0], [rings]) }),
  };
}

/** A sliver that opens onto the outside makes no hole. It shows as two borders that face each other. */
function cracks(areas: AreaBoxes, outlines: Line[]): Fault[] {
  const edges = outlines.flatMap((ring) => edgesOf(ring, false));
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
  // Taking the boxes from a frame also closes off a gap whose sides touch only at its ends, which a union leaves open.
  const [west, south, east, north] = padBounds(areaBounds(whole), 1);
  const frame: Line = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  const parts = overlay.difference([[frame]], whole);
  const outside = least(parts, (rings) => areaBounds([rings])[0]);
  const holes = parts.filter((rings) => rings !== outside && widthFeet(rings) >= HAIRLINE_FEET);
  return [...holes.map((rings) => holeFault(rows, areas, overlay, rings)), ...cracks(areas, outside.slice(1))];
});

/** Land between boxes that none of them holds. */
export const boxSliver: Check = (plan, overlay) =>
  plan.boxes.length > 0 ? find(plan.boxes, areaBoxesOf(plan), overlay) : [];
