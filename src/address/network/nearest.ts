import { nearestOnLine } from '../../geo/line';
import type { LineHit } from '../../geo/line-index';
import type { LonLat } from '../../geo/types';
import type { AddressIndex } from '../address-index';

/** The nearest of a few roads, such as those of one street. */
export function nearestOf(index: AddressIndex, roads: Iterable<number>, position: LonLat): LineHit | null {
  let best: LineHit | null = null;
  for (const road of roads) {
    const foot = nearestOnLine(index.tables.roads[road].line, position);
    if (!best || foot.offMiles < best.offMiles) best = { ...foot, index: road };
  }
  return best;
}
