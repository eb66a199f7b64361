import { stage } from '../../cache/stage';
import { FEET_PER_MILE } from '../../geo/measure';
import type { Hydrant, Plan } from '../../plan/types';
import { NearestRoot } from '../../routing/nearest-root';
import { RoadNetwork } from '../../routing/network';
import type { Spot } from '../../routing/types';
import { networkOf } from '../network';
import { planStage } from '../plan-stage';
import { sourcesOn, type WaterSources } from './sources';

/** Hose is laid past a barrier, so a closed road is open to it. */
const hoseNetworkOf = planStage((plan): RoadNetwork => {
  const driven = networkOf(plan);
  const { ignoreOneWays, joinCrossings, joinOverpasses } = plan.settings;
  if (!driven.ways.some(({ status }) => status === 'closed')) return driven;
  const ways = driven.ways.map((way) => (way.status === 'closed' ? { ...way, status: 'open' } : way));
  return new RoadNetwork(ways, { ignoreOneWays, joinCrossings, joinOverpasses });
});

/** Hose lays from spots on the driven roads to the working hydrants. */
export interface HoseLays {
  sources: WaterSources;
  /** To the nearest. Infinity when no road leads to one. */
  feetAt(edge: number, alongMiles: number): number;
  /** All within a length of hose, the nearest first. */
  within(spot: Spot, feet: number): { hydrant: Hydrant; feet: number }[];
}

const laysOn = stage((driven: RoadNetwork, laid: RoadNetwork, hydrants: Plan['hydrants']): HoseLays => {
  const sources = sourcesOn(laid, hydrants);
  const nearest = new NearestRoot(laid.graph, sources);
  const { edgeRoad, edgeStartMiles } = driven.graph;
  const onLaid = (edge: number, alongMiles: number): Spot =>
    laid === driven || edge < 0
      ? { edge, alongMiles }
      : laid.spotOnRoad(edgeRoad[edge], edgeStartMiles[edge] + alongMiles);
  return {
    sources,
    feetAt(edge, alongMiles) {
      const spot = onLaid(edge, alongMiles);
      return nearest.at(spot.edge, spot.alongMiles).miles * FEET_PER_MILE;
    },
    within(from, feet) {
      const { edge, alongMiles } = onLaid(from.edge, from.alongMiles);
      const root = { edge: Int32Array.of(edge), alongMiles: Float64Array.of(alongMiles) };
      const search = new NearestRoot(laid.graph, root, { limitMiles: feet / FEET_PER_MILE });
      return sources.hydrants
        .map((hydrant, i) => ({
          hydrant,
          feet: search.at(sources.edge[i], sources.alongMiles[i]).miles * FEET_PER_MILE,
        }))
        .filter((lay) => lay.feet <= feet)
        .sort((a, b) => a.feet - b.feet);
    },
  };
});

/** Null when the plan has no hydrants loaded. */
export const hoseLaysOf = (plan: Plan): HoseLays | null =>
  plan.hydrants.length > 0 ? laysOn(networkOf(plan), hoseNetworkOf(plan), plan.hydrants) : null;
