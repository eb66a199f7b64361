import { nearestOnLine, pointAlong, sliceLine } from '../line';
import { milesBetween } from '../measure';
import type { Line, LonLat } from '../types';
import { SLIVER_MILES } from './size';

/** A border that leaves the spot that is held, as far as its next corner. Null is land in no area. */
export interface Spoke {
  line: Line;
  left: string | null;
  right: string | null;
}

export interface Grip {
  at: LonLat;
  spokes: Spoke[];
}

export interface Pull {
  /** The way that the held spot travels. */
  path: Line;
  /** The stretches of border that give way. Each is replaced by a straight line from its far end to the path's. */
  spokes: Spoke[];
}

/** A border between two areas, as against the fabric's outer edge. */
export const isShared = ({ left, right }: Spoke): boolean => left !== null && right !== null;

/** As far as the first vertex that is farther off than the pull is long. */
function givingWay(line: Line, pullMiles: number): Line {
  const anchor = line.findIndex((vertex, i) => i > 0 && milesBetween(line[0], vertex) >= pullMiles);
  if (anchor < 0) return line;
  // A long edge that only starts nearby is not what was taken hold of, and most of it stays. A jog of a few
  // feet between noisy neighbours is still the same corner.
  const isLong =
    milesBetween(line[0], line[anchor - 1]) > SLIVER_MILES &&
    milesBetween(line[anchor - 1], line[anchor]) > 2 * pullMiles;
  return [...line.slice(0, anchor), isLong ? pointAlong(line.slice(anchor - 1), pullMiles) : line[anchor]];
}

/**
 * What dragging a grip does. A border gives way for as far along as it is pulled, so one with many vertices bends like
 * one with few. The outer edge never moves, and a corner on it slides along it.
 */
export function pull({ at, spokes }: Grip, to: LonLat): Pull {
  const [slide] = spokes
    .filter((spoke) => !isShared(spoke))
    .map(({ line }) => ({ line, foot: nearestOnLine(line, to) }))
    .sort((a, b) => a.foot.offMiles - b.foot.offMiles);
  const path = slide ? sliceLine(slide.line, 0, slide.foot.alongMiles) : [at, to];
  const miles = milesBetween(at, path[path.length - 1]);
  return {
    path,
    spokes: spokes.filter(isShared).map((spoke) => ({ ...spoke, line: givingWay(spoke.line, miles) })),
  };
}
