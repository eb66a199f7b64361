import { nearestOnLine } from './line';
import { FEET_PER_MILE } from './measure';
import type { Area, LonLat } from './types';

/** More than rounding or a change of projection moves a corner. */
const TOLERANCE_MILES = 1 / FEET_PER_MILE;

function followsBorderOf(area: Area, other: Area): boolean {
  const rings = other.flat();
  const stretches = new Set(rings.flatMap((ring) => ring.slice(1).map((to, i) => `${ring[i]} ${to}`)));
  const isOnBorder = (point: LonLat): boolean =>
    rings.some((ring) => nearestOnLine(ring, point).offMiles <= TOLERANCE_MILES);
  return area.flat().every((ring) =>
    ring.slice(1).every((to, i) => {
      const from = ring[i];
      if (stretches.has(`${from} ${to}`) || stretches.has(`${to} ${from}`)) return true;
      return isOnBorder(to) && isOnBorder([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    }),
  );
}

/** Whether two areas have one border, wherever their rings start and however many corners lie along it. */
export function sameArea(a: Area, b: Area): boolean {
  return followsBorderOf(a, b) && followsBorderOf(b, a);
}
