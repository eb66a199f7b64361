import { stage } from '../../cache/stage';
import { FEET_PER_MILE } from '../../geo/measure';
import { isInService } from '../../plan/service';
import type { Hydrant, Plan } from '../../plan/types';
import { spotsOf, type RoadNetwork } from '../../routing/network';
import type { Spots } from '../../routing/types';

/** A hydrant farther than this from every road belongs to roads that are not loaded. */
export const MOST_HOP_FEET = 1000;

/** The working hydrants and suction points, and the spot where each joins the roads. */
export interface WaterSources extends Spots {
  hydrants: Hydrant[];
  /** How many working ones were set aside for being far from every road. */
  offRoad: number;
}

export const sourcesOn = stage((network: RoadNetwork, all: Plan['hydrants']): WaterSources => {
  const working = all.filter(isInService);
  const near = working.flatMap((hydrant) => {
    const spot = network.attach([hydrant.lon, hydrant.lat]);
    return spot && spot.hopMiles * FEET_PER_MILE <= MOST_HOP_FEET ? [{ hydrant, spot }] : [];
  });
  return {
    ...spotsOf(near, ({ spot }) => spot),
    hydrants: near.map(({ hydrant }) => hydrant),
    offRoad: working.length - near.length,
  };
}, 3);
