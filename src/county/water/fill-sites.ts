import { stage } from '../../cache/stage';
import { groupBy } from '../../plan/group';
import { figureOf } from '../../plan/standards/figures';
import type { Hydrant, Plan } from '../../plan/types';
import { milesToSome } from '../../routing/miles-to-some';
import { NearestRoot } from '../../routing/nearest-root';
import type { RoadNetwork } from '../../routing/network';
import type { Spot, Spots } from '../../routing/types';
import { closedEdges, networkOf } from '../network';
import { sourcesOn, type WaterSources } from './sources';

/** Where tankers fill for one place, and the drives there and back. */
export interface FillSite {
  hydrant: Hydrant;
  spot: Spot;
  milesThere: number;
  milesBack: number;
}

/** Among the sources that give at least some flow, or whose flow is not known. */
const nearestGiving = stage(
  ({ graph }: RoadNetwork, sources: WaterSources, closed: Uint8Array | null, least: number): NearestRoot => {
    const edge = sources.edge.map((on, i) => ((sources.hydrants[i].flow ?? least) >= least ? on : -1));
    return new NearestRoot(graph, { edge, alongMiles: sources.alongMiles }, { driving: { closed } });
  },
  4,
);

/**
 * For each chosen spot, the nearest source by a tanker's drive. One that is known to give less than the flow wanted is
 * used only when no other can be reached. Null where a tanker cannot get there and back.
 */
export function fillSitesFor(plan: Plan, tanker: string, spots: Spots, chosen: readonly number[]): (FillSite | null)[] {
  const [network, closed] = [networkOf(plan), closedEdges(plan, tanker)];
  const sources = sourcesOn(network, plan.hydrants);
  const strong = nearestGiving(network, sources, closed, figureOf(plan.settings, 'hauled.flow'));
  const nearest = chosen.map((spot) => {
    const found = strong.at(spots.edge[spot], spots.alongMiles[spot]);
    if (found.root >= 0) return found;
    return nearestGiving(network, sources, closed, 0).at(spots.edge[spot], spots.alongMiles[spot]);
  });
  const sites = chosen.map((): FillSite | null => null);
  for (const [root, served] of groupBy(chosen.keys(), (i) => nearest[i].root)) {
    if (root < 0) continue;
    const spot = { edge: sources.edge[root], alongMiles: sources.alongMiles[root] };
    const places = served.map((i) => chosen[i]);
    milesToSome(network.graph, spot, closed, spots, places).forEach((milesBack, at) => {
      const i = served[at];
      if (milesBack < Infinity)
        sites[i] = { hydrant: sources.hydrants[root], spot, milesThere: nearest[i].miles, milesBack };
    });
  }
  return sites;
}
