import Flatbush from 'flatbush';
import { stage } from '../../cache/stage';
import { milesBetween, milesPerDegree } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import type { Site } from './types';

/** Where three or more stretches of ordinary road meet. */
const junctionsOf = stage((network: RoadNetwork, roads: Plan['roads']): Site[] => {
  const { nodeCount, edgeCount, edgeRoad, edgeFrom, edgeTo, edgeMiles } = network.graph;
  const edgesAt = Array.from({ length: nodeCount }, (): number[] => []);
  for (let edge = 0; edge < edgeCount; edge++) {
    if (network.isOrdinary(edgeRoad[edge])) for (const node of [edgeFrom[edge], edgeTo[edge]]) edgesAt[node].push(edge);
  }
  return edgesAt.flatMap((edges, node) => {
    if (edges.length < 3) return [];
    const [edge] = edges;
    const names = new Set(edges.map((one) => roads[edgeRoad[one]].name).filter(Boolean));
    const position = network.positionOf({ edge, alongMiles: edgeFrom[edge] === node ? 0 : edgeMiles[edge] });
    return { name: [...names].slice(0, 2).join(' & ') || 'an unnamed junction', position, station: '' };
  });
});

/** Far more than the error of treating a county, or a state, as flat. */
export const FLAT_MARGIN = 1.1;

/** The junctions that might reach one of these edges in time. No drive is shorter than the straight line. */
export function junctionsNear(plan: Plan, network: RoadNetwork, edges: ReadonlySet<number>, miles: number): Site[] {
  if (edges.size === 0) return [];
  const ends = [...edges].flatMap((edge) =>
    [0, network.graph.edgeMiles[edge]].map((alongMiles) => network.positionOf({ edge, alongMiles })),
  );
  const [east, north] = milesPerDegree(ends[0][1]);
  const index = new Flatbush(ends.length);
  for (const [lon, lat] of ends) index.add(lon * east, lat * north);
  index.finish();
  return junctionsOf(network, plan.roads).filter(
    ({ position: [lon, lat] }) => index.neighbors(lon * east, lat * north, 1, miles * FLAT_MARGIN).length > 0,
  );
}

/** Each next one is the farthest from those already taken, so town and country are covered alike. */
export function spreadOut(sites: readonly Site[], most: number): Site[] {
  if (sites.length <= most) return [...sites];
  const [east, north] = milesPerDegree(sites[0].position[1]);
  const xs = Float64Array.from(sites, ({ position }) => position[0] * east);
  const ys = Float64Array.from(sites, ({ position }) => position[1] * north);
  const gaps = new Float64Array(sites.length).fill(Infinity);
  const taken: Site[] = [];
  for (let next = 0; taken.length < most;) {
    taken.push(sites[next]);
    const [x, y] = [xs[next], ys[next]];
    next = 0;
    for (let site = 0; site < sites.length; site++) {
      gaps[site] = Math.min(gaps[site], (xs[site] - x) ** 2 + (ys[site] - y) ** 2);
      if (gaps[site] > gaps[next]) next = site;
    }
  }
  return taken;
}

/** The ones nearest to these places, which include any that is at one. */
export function around(sites: readonly Site[], places: readonly LonLat[], most: number): Site[] {
  const miles = sites.map(({ position }) =>
    places.reduce((least, place) => Math.min(least, milesBetween(position, place)), Infinity),
  );
  const nearest = [...sites.keys()].sort((a, b) => miles[a] - miles[b]);
  return nearest.slice(0, Math.max(most, places.length)).map((site) => sites[site]);
}
