import { isInside, type Land } from '../ground/land';
import { ahead, distance, headingOf, mix, QUARTER_TURN, type Point, type Pose } from '../ground/plane';
import { newStreet, type Edge, type Street } from '../ground/street';
import type { Town } from '../ground/towns';
import { times } from '../lists';
import { gridNames } from '../street-names';
import { walk } from './walk';

/** The outer end of a grid street, where a highway can leave town. */
export interface Gate extends Pose {
  street: Street;
  blocksFromSquare: number;
  through: boolean;
}

interface Block {
  ends: [Point, Point];
  /** Counted from the square: 0 is the first block ahead of it, -1 the first behind. */
  index: number;
}

interface GridStreet {
  street: Street;
  /** Streets from the one through the square. */
  offset: number;
  /** One of the town's main streets, which no park or mill interrupts. */
  through: boolean;
  heading: number;
  blocks: Block[];
}

/** Blocks each way from a city's square in which streets are one-way. */
const DOWNTOWN = 5;

/**
 * Lays a grid of streets around whatever is already there. A town's first grid is numbered outward from its square, and
 * a later addition from one end.
 */
export function layGrid(land: Land, town: Town, original: boolean): Gate[] {
  const streets = plotGrid(land, town, original);
  const numberAt = (index: number): number => 100 * (original ? Math.abs(index) : index + 12);
  const lay = (
    { street, offset, heading }: GridStreet,
    index: number,
    path: Point[],
    from: number,
    to: number,
  ): void => {
    const prefix = original ? compassPoint(index < 0 ? heading + Math.PI : heading) : '';
    const downtown = original && town.kind === 'city' && isDowntown(offset, index) && offset !== 0;
    const oneway: Edge['oneway'] = !downtown ? 'B' : (offset % 2 === 0) === from < to ? 'FT' : 'TF';
    const numbering = { from: Math.min(from, to), to: Math.max(from, to), prefix, oneway };
    land.map.lay(street, from < to ? path : path.toReversed(), numbering);
  };
  for (const line of streets) {
    for (const { ends, index } of line.blocks) lay(line, index, ends, numberAt(index), numberAt(index + 1));
  }
  // Loose ends run on to a road just beyond them, taking the numbers of half the missing block.
  for (const line of original ? [] : streets) {
    for (const { ends, index } of line.blocks) {
      for (const way of [-1, 1]) {
        if (line.blocks.some((block) => block.index === index + way)) continue;
        const steer = (): number => line.heading + (way < 0 ? Math.PI : 0);
        const gait = { step: 0.02, clearance: 0.022, miles: 0.26, steer, joins: true, avoids: land.creeks };
        const { path, met } = walk(land.map, ends[way < 0 ? 0 : 1], gait);
        const number = numberAt(way < 0 ? index : index + 1);
        if (met === 'road') lay(line, index + way, [path[0], path[path.length - 1]], number, number + way * 50);
      }
    }
  }
  return streets.flatMap(gatesOf);
}

const isDowntown = (offset: number, index: number): boolean =>
  Math.abs(offset) < DOWNTOWN && index >= -DOWNTOWN && index < DOWNTOWN;

function compassPoint(heading: number): string {
  return 'ENWS'[(Math.round(heading / QUARTER_TURN) + 8) % 4];
}

function gatesOf({ street, offset, through, blocks }: GridStreet): Gate[] {
  if (blocks.length < 3) return [];
  return [blocks[0].ends.toReversed(), blocks[blocks.length - 1].ends].map(([inner, at]) => {
    return { at, heading: headingOf(inner, at), street, through, blocksFromSquare: Math.abs(offset) };
  });
}

function plotGrid(land: Land, town: Town, original: boolean): GridStreet[] {
  const { random, map, creeks } = land;
  const spacing = [random.between(0.085, 0.105), random.between(0.062, 0.075)];
  const reach = Math.ceil((town.radius * 1.5) / spacing[1]);
  const marks = spacing.map((miles) => times(2 * reach + 1, (i) => (i - reach + random.between(-0.1, 0.1)) * miles));
  const edge = random.wave(Math.PI);
  const stretch = town.kind === 'city' ? 0.92 : random.between(1.05, 1.35);
  const corners = marks[0].map((along) =>
    marks[1].map((across) => {
      const at = ahead(ahead(town.at, town.heading, along), town.heading + QUARTER_TURN, across);
      const out = Math.hypot(along / stretch, across * stretch) / town.radius;
      const built = out < 1 + 0.22 * edge(Math.atan2(across, along)) + random.between(-0.06, 0.06);
      return built && isInside(land, at) && !map.nearest(at, 0.04) && !creeks.nearest(at, 0.02) ? at : null;
    }),
  );
  const isOpen = (a: Point, b: Point): boolean =>
    map.crossings(a, b).length + creeks.crossings(a, b).length === 0 && !map.nearest(mix(a, b, 0.5), 0.03);
  return [0, 1].flatMap((axis) => {
    const nameOf = gridNames(random, axis === 1, town.kind === 'city');
    return times(2 * reach + 1, (row) => {
      const offset = row - reach;
      const through = original && (offset === 0 || (town.kind === 'city' && offset % DOWNTOWN === 0));
      const blocks = times(2 * reach, (i): Block | null => {
        const [a, b] = [i, i + 1].map((column) => (axis === 0 ? corners[column][row] : corners[row][column]));
        if (!a || !b || !isOpen(a, b)) return null;
        // Parks, schools and mills take whole blocks, more often toward the edge of town.
        const kept = through || (town.kind === 'city' && original && isDowntown(offset, i - reach));
        return !kept && random.chance((0.17 * distance(a, town.at)) / town.radius)
          ? null
          : { ends: [a, b], index: i - reach };
      }).filter((block) => block !== null);
      const street = newStreet('grid', through ? 'minor' : 'local', original ? nameOf(offset) : '');
      return { street, offset, through, heading: town.heading + axis * QUARTER_TURN, blocks };
    });
  });
}
