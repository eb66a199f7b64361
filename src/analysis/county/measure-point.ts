import { areaBounds, areaHolds } from '../../geo/area';
import { nearestOnLine, pointAlong } from '../../geo/line';
import type { LineHit } from '../../geo/line-index';
import { FEET_PER_MILE, lineMiles, milesBetween } from '../../geo/measure';
import type { Area, LonLat } from '../../geo/types';
import type { RoadNetwork } from '../../routing/network';
import type { Attachment } from '../../routing/types';

/** A road on the border is in the boxes on both its sides. */
const BORDER_MILES = 15 / FEET_PER_MILE;
const SAMPLE_MILES = 0.01;

/** The spot of this road that is in the area and nearest to the point. */
function nearestInArea(network: RoadNetwork, hit: LineHit, area: Area, point: LonLat): LineHit | null {
  const { line } = network.ways[hit.index];
  const inArea = (alongMiles: number): boolean =>
    [BORDER_MILES, -BORDER_MILES].some((offset) => areaHolds(area, pointAlong(line, alongMiles, offset)));
  if (inArea(hit.alongMiles)) return hit;
  const miles = lineMiles(line);
  const count = Math.min(200, Math.ceil(miles / SAMPLE_MILES));
  const samples = Array.from({ length: count }, (_, i) => {
    const alongMiles = ((i + 0.5) * miles) / count;
    const position = pointAlong(line, alongMiles);
    return { ...hit, alongMiles, position, offMiles: milesBetween(point, position) };
  });
  return samples.sort((a, b) => a.offMiles - b.offMiles).find((sample) => inArea(sample.alongMiles)) ?? null;
}

/**
 * Moves a box's centre to the nearest connected road in the box. A box with only cut-off roads is an island, and is
 * measured to one of those. One with no road at all is measured to the nearest outside it.
 */
export function attachInArea(network: RoadNetwork, area: Area, point: LonLat): Attachment | null {
  const hits = network.index
    .touching(areaBounds(area), network.isOrdinary)
    .map((index) => ({ index, ...nearestOnLine(network.ways[index].line, point) }))
    .sort((a, b) => a.offMiles - b.offMiles || a.index - b.index);
  let connected: Attachment | null = null;
  let cutOff: Attachment | null = null;
  for (const hit of hits) {
    if (connected && hit.offMiles >= connected.hopMiles) break;
    const inside = nearestInArea(network, hit, area, point);
    if (!inside) continue;
    const attachment = network.attachAt(inside);
    if (attachment.island) cutOff ??= attachment;
    else if (!connected || attachment.hopMiles < connected.hopMiles) connected = attachment;
  }
  return connected ?? network.attach(cutOff?.position ?? point);
}
