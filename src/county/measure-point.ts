import { areaBounds, areaHolds } from '../geo/area';
import { pointAlong } from '../geo/line';
import type { LineHit } from '../geo/line-index';
import { FEET_PER_MILE, lineMiles, milesBetween } from '../geo/measure';
import type { Area, LonLat } from '../geo/types';
import { attachmentCarrier } from '../routing/carry';
import type { RoadNetwork } from '../routing/network';
import type { Attachment, Spot } from '../routing/types';

/** A road on the border is in the boxes on both its sides. */
const BORDER_MILES = 15 / FEET_PER_MILE;
const SAMPLE_MILES = 0.01;
const FIRST_SEARCH_MILES = 0.05;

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

/** The accepted spot of road in the area that is nearest to the point. One on a cut-off road is the last resort. */
export function nearestRoadIn(
  network: RoadNetwork,
  area: Area,
  point: LonLat,
  accept: (spot: Spot) => boolean = () => true,
): Attachment | null {
  const unseen = new Set(network.index.touching(areaBounds(area), network.isOrdinary));
  let connected: Attachment | null = null;
  let cutOff: Attachment | null = null;
  // The road is mostly close by, so the far ones in a large box are seldom measured.
  for (let miles = FIRST_SEARCH_MILES; unseen.size > 0 && miles < Infinity; miles *= 3) {
    for (const hit of network.index.within(point, miles, (road) => unseen.has(road))) {
      if (connected && hit.offMiles >= connected.hopMiles) return connected;
      unseen.delete(hit.index);
      const inside = nearestInArea(network, hit, area, point);
      const attachment = inside && network.attachAt(inside);
      if (!attachment || !accept(attachment)) continue;
      if (attachment.island) cutOff ??= attachment;
      else if (!connected || attachment.hopMiles < connected.hopMiles) connected = attachment;
    }
    if (connected && connected.hopMiles <= miles) break;
  }
  return connected ?? cutOff;
}

type Found = WeakMap<Area, { point: LonLat; nearest: Attachment | null }>;

/** The roads nearest to the boxes' centres on the last network, most of which a what-if leaves as they are. */
let last: { network: RoadNetwork; found: Found; carry(area: Area, point: LonLat): Attachment | null } | undefined;

function foundOn(network: RoadNetwork): NonNullable<typeof last> {
  if (last?.network === network) return last;
  const { network: old, found } = last ?? {};
  const carrier = old && attachmentCarrier(old, network);
  const carry = (area: Area, point: LonLat): Attachment | null => {
    const was = found?.get(area);
    return carrier && was?.point === point ? carrier(point, was.nearest) : null;
  };
  return (last = { network, found: new WeakMap(), carry });
}

/**
 * Moves a box's centre to the nearest connected road in the box. A box with only cut-off roads is an island, and is
 * measured to one of those. One with no road at all is measured to the nearest outside it.
 */
export function attachInArea(network: RoadNetwork, area: Area, point: LonLat): Attachment | null {
  const { found, carry } = foundOn(network);
  const nearest = carry(area, point) ?? nearestRoadIn(network, area, point);
  found.set(area, { point, nearest });
  return nearest && !nearest.island ? nearest : network.attach(nearest?.position ?? point);
}
