import { bridgeName, bridgesOf } from '../../../analysis/mutual-aid/bridges';
import { streetOfEdge } from '../../../county/demand/places';
import { networkOf } from '../../../county/network';
import type { LonLat } from '../../../geo/types';
import { compareIds } from '../../../plan/ids';
import type { Workbench } from '../../workbench';

/** A bridge has no address to type, so it is chosen by name. */
export function knownBridges({ plan }: Workbench): { name: string; position: LonLat }[] {
  const network = networkOf(plan);
  return [...bridgesOf(network, plan.roads, plan.water).values()]
    .map((bridge) => {
      const { left_community, right_community } = plan.roads[network.graph.edgeRoad[bridge.edge]];
      const names = [bridgeName(streetOfEdge(plan, bridge.edge), bridge), left_community || right_community];
      return { name: names.filter(Boolean).join(', '), position: network.positionOf(bridge) };
    })
    .sort((a, b) => compareIds(a.name, b.name));
}
