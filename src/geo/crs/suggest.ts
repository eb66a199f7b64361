import { milesBetween } from '../measure';
import type { Bounds, LonLat } from '../types';
import { covers, loadCatalog, unusualness, type System } from './catalog';
import { projectionOf } from './projection';

export interface CrsSuggestion {
  crs: string;
  name: string;
  /** From the middle of the layer, read in this system, to the middle of the target. */
  offMiles: number;
}

interface Placement {
  system: System;
  middle: LonLat;
  offMiles: number;
}

/** A county near the edge of a zone may keep its data in the next one. */
const MARGIN_DEGREES = 0.5;
/** A layer may lie this far outside the target, as a neighbour's stations do. */
const REACH_MILES = 25;
/** Realisations of NAD83, and the two kinds of foot, put a layer within about this of each other. */
const SAME_PLACE_MILES = 0.01;
const MOST = 8;

/** The systems that would put a layer with these bounds on the target, which is in degrees. Best first. */
export async function suggestCrs(layerBounds: Bounds, target: Bounds): Promise<CrsSuggestion[]> {
  const targetMiddle = middleOf(target);
  const radiusMiles = milesBetween(targetMiddle, [target[2], target[3]]);
  const placements: Placement[] = [];
  for (const system of (await loadCatalog()).systems) {
    if (!covers(system, targetMiddle[0], targetMiddle[1], MARGIN_DEGREES)) continue;
    // Degrees look the same in every datum, so only one is offered.
    if (system.definition.includes('longlat') && system.crs !== 'EPSG:4326') continue;
    const middle = projectionOf(system)?.toLonLat(middleOf(layerBounds));
    if (!middle || Math.abs(middle[0]) > 180 || Math.abs(middle[1]) > 90) continue;
    const offMiles = milesBetween(middle, targetMiddle);
    if (offMiles <= radiusMiles + REACH_MILES) placements.push({ system, middle, offMiles });
  }

  const distinct: Placement[] = [];
  for (const placement of placements.sort((a, b) => unusualness(a.system) - unusualness(b.system))) {
    if (!distinct.some((kept) => isVariant(placement, kept))) distinct.push(placement);
  }
  // Layers seldom share a middle exactly, so a small lead does not put a rare system before a usual one.
  const handicap = ({ system }: Placement): number =>
    (unusualness(system) + Number(!covers(system, targetMiddle[0], targetMiddle[1]))) * Math.max(0.1, radiusMiles / 10);
  return distinct
    .sort((a, b) => a.offMiles + handicap(a) - b.offMiles - handicap(b))
    .slice(0, MOST)
    .map(({ system, offMiles }) => ({ crs: system.crs, name: system.name, offMiles }));
}

function isVariant(placement: Placement, kept: Placement): boolean {
  const apartMiles = milesBetween(placement.middle, kept.middle);
  // Disused world datums, such as WGS 72, repeat every UTM zone a few hundred feet away.
  const isDisused = !/^(NAD|WGS 84)/.test(placement.system.name);
  return apartMiles < (isDisused ? 0.2 : SAME_PLACE_MILES);
}

function middleOf([west, south, east, north]: Bounds): LonLat {
  return [(west + east) / 2, (south + north) / 2];
}
