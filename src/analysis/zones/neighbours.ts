import { least } from '../../plan/group';
import { AreaIndex, centreOf } from '../../geo/area';
import { pointAlong } from '../../geo/line';
import { FEET_PER_MILE, milesBetween } from '../../geo/measure';
import type { Area } from '../../geo/types';
import { UnionFind } from '../../routing/union-find';

/** Borders that were drawn separately can be this far apart and still be meant as one. */
const REACH_MILES = 30 / FEET_PER_MILE;

/**
 * For each area, the others that share a border with it, and not only a corner. Groups that touch nothing, such as an
 * island, are joined to the nearest area outside them, so that the whole is connected.
 */
export function neighboursOf(areas: readonly Area[]): number[][] {
  const index = new AreaIndex(areas);
  const neighbours = areas.map(() => new Set<number>());
  const groups = new UnionFind(areas.length);
  const join = (a: number, b: number): void => {
    if (a === b) return;
    neighbours[a].add(b);
    neighbours[b].add(a);
    groups.merge(a, b);
  };
  areas.forEach((area, own) => {
    for (const ring of area.flat()) {
      for (let i = 1; i < ring.length; i++) {
        const side = [ring[i - 1], ring[i]];
        const miles = milesBetween(side[0], side[1]);
        if (miles < 2 * REACH_MILES) continue;
        // Outer rings and holes wind either way, so both sides are looked at.
        for (const off of [REACH_MILES, -REACH_MILES]) {
          for (const other of index.holding(pointAlong(side, miles / 2, off))) join(own, other);
        }
      }
    }
  });

  const centres = areas.map(centreOf);
  for (;;) {
    const inside = [...areas.keys()].filter((area) => groups.find(area) === groups.find(0));
    const outside = [...areas.keys()].filter((area) => !inside.includes(area));
    if (outside.length === 0) return neighbours.map((set) => [...set].sort((a, b) => a - b));
    const pairs = inside.flatMap((a) => outside.map((b) => [a, b] as const));
    join(...least(pairs, ([a, b]) => milesBetween(centres[a], centres[b])));
  }
}
