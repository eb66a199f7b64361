import { stage } from '../../cache/stage';
import { networkOf } from '../../county/network';
import { areaBounds, areaHolds, AreaIndex, centreOf } from '../../geo/area';
import { cutIntoBlocks } from '../../geo/fabric/blocks';
import type { Fabric, Face } from '../../geo/fabric/patch';
import { segmentsOf } from '../../geo/fabric/weld';
import { LineIndex } from '../../geo/line-index';
import { boundsOf, FEET_PER_MILE, lineMiles } from '../../geo/measure';
import type { Overlay } from '../../geo/overlay';
import type { Area, Line, LonLat } from '../../geo/types';
import { isStreet } from '../../plan/road-status';
import type { Plan } from '../../plan/types';

/** A stroke is looked at this often, so that it misses no block wider than a sliver. */
const STEP_MILES = 15 / FEET_PER_MILE;
const MOST_STEPS = 20_000;

const streamsOf = stage((water: Plan['water']) => {
  const lines = water.flatMap(({ line }) => (line ? segmentsOf(line) : []));
  return { lines, index: new LineIndex(lines) };
});

/** The pieces of an area that no road or stream divides. */
export function blocksOf(plan: Plan, overlay: Overlay, area: Area): Face[] {
  const bounds = areaBounds(area);
  const roads = networkOf(plan).index.touching(bounds, (road) => isStreet(plan.roads[road]));
  const streams = streamsOf(plan.water);
  const lines = [
    ...roads.sort((a, b) => a - b).map((road) => plan.roads[road].line),
    ...streams.index.touching(bounds).map((i) => streams.lines[i]),
  ];
  return cutIntoBlocks(overlay, area, lines);
}

interface Blocks {
  all: Line[][];
  index: AreaIndex;
}

const knownBlocks = stage<[Plan['roads'], Plan['water']], WeakMap<Area, Blocks>>(() => new WeakMap());

/** A box's blocks are cut when it is first painted over, and kept for as long as its outline and the roads. */
function blocksOfBox(plan: Plan, fabric: Fabric, box: string): Blocks {
  const area = fabric.areas.get(box) ?? [];
  const known = knownBlocks(plan.roads, plan.water);
  let blocks = known.get(area);
  if (!blocks) {
    const all = blocksOf(plan, fabric.overlay, area).map((face) => face.rings);
    known.set(area, (blocks = { all, index: new AreaIndex(all.map((rings) => [rings])) }));
  }
  return blocks;
}

function spotsAlong(stroke: Line): LonLat[] {
  const step = Math.max(STEP_MILES, lineMiles(stroke) / MOST_STEPS);
  const between = segmentsOf(stroke).flatMap(([a, b]) => {
    const count = Math.ceil(lineMiles([a, b]) / step);
    return Array.from({ length: count }, (_, i): LonLat => [
      a[0] + ((b[0] - a[0]) * i) / count,
      a[1] + ((b[1] - a[1]) * i) / count,
    ]);
  });
  return [...between, ...stroke.slice(-1)];
}

/** The blocks that a stroke passes over, bar those of the box that is being painted. */
export function blocksUnder(plan: Plan, fabric: Fabric, stroke: Line, into: string): Area {
  const found = new Set<Line[]>();
  for (const spot of spotsAlong(stroke)) {
    for (const box of fabric.at(spot).filter((id) => id !== into)) {
      const { all, index } = blocksOfBox(plan, fabric, box);
      for (const block of index.holding(spot)) found.add(all[block]);
    }
  }
  return [...found];
}

/** The blocks whose middles are inside a closed ring, bar those of the box that they are for. */
export function blocksWithin(plan: Plan, fabric: Fabric, ring: Line, into: string): Area {
  const bounds = boundsOf(ring) ?? [0, 0, 0, 0];
  return fabric
    .touching(bounds)
    .filter((box) => box !== into)
    .flatMap((box) => {
      const { all, index } = blocksOfBox(plan, fabric, box);
      return index.touching(bounds).map((block) => all[block]);
    })
    .filter((rings) => areaHolds([[ring]], centreOf([rings])));
}
