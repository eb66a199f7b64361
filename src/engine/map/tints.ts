import { keptBounds } from '../../county/area-boxes';
import { AreaIndex } from '../../geo/area';
import type { Area } from '../../geo/types';

const TINT_COUNT = 7;

/** A tint for each area, such that neighbours seldom share one. Areas whose bounding boxes meet count as neighbours. */
export function tintsFor(areas: readonly Area[]): number[] {
  const index = new AreaIndex(areas, keptBounds);
  const tints: number[] = [];
  areas.forEach((area, i) => {
    const uses = new Array<number>(TINT_COUNT).fill(0);
    for (const other of index.touching(keptBounds(area))) if (other < i) uses[tints[other]]++;
    const rotated = uses.map((_, step) => (i + step) % TINT_COUNT);
    tints.push(rotated.reduce((best, tint) => (uses[tint] < uses[best] ? tint : best)));
  });
  return tints;
}
