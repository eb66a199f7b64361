import { roadRanges } from '../../address/ranges';
import { stage } from '../../cache/stage';
import { distanceWords } from '../../county/miles/hop-notes';
import { networkOf } from '../../county/network';
import type { Stations } from '../../county/stations';
import type { Line, LonLat } from '../../geo/types';
import { groupBy, least } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import type { Graph } from '../../routing/types';
import { UnionFind } from '../../routing/union-find';
import { spotKey } from './finding';

/** Sorts edges into the pieces that they make by touching, whichever way they run. */
export function piecesOf(graph: Graph, edges: readonly number[]): number[][] {
  const joined = new UnionFind(graph.nodeCount);
  for (const edge of edges) joined.merge(graph.edgeFrom[edge], graph.edgeTo[edge]);
  return [...groupBy(edges, (edge) => joined.find(graph.edgeFrom[edge])).values()];
}

export interface Piece {
  /** "0.4 miles of OAK ST and ELM ST". */
  words: string;
  key: string;
  position: LonLat;
  lines: Line[];
  hasAddresses: boolean;
}

export function describePiece(plan: Plan, edges: number[]): Piece {
  const network = networkOf(plan);
  const { edgeMiles, edgeRoad } = network.graph;
  const roads = [...new Set(edges.map((edge) => plan.roads[edgeRoad[edge]]))];
  const names = [...new Set(roads.map((road) => road.name))].filter(Boolean).sort(compareIds);
  const longest = least(edges, (edge) => -edgeMiles[edge]);
  const position = network.positionOf({ edge: longest, alongMiles: edgeMiles[longest] / 2 });
  const miles = edges.reduce((sum, edge) => sum + edgeMiles[edge], 0);
  return {
    words: `${distanceWords(miles)} of ${listed(names, 3) || 'unnamed road'}`,
    key: spotKey(position),
    position,
    lines: edges.map((edge) => network.lineOf([{ edge, fromMiles: 0, toMiles: edgeMiles[edge] }])),
    hasAddresses: roads.some((road) => roadRanges(road).length > 0),
  };
}

/** Every edge, by whether some station stands on its piece of road. */
export const piecesByStation = stage((graph: Graph, stations: Stations): Record<'served' | 'cutOff', number[][]> => {
  const homes = new Set(stations.origins.map((origin) => origin?.edge));
  const pieces = groupBy(piecesOf(graph, [...graph.edgeRoad.keys()]), (edges) => edges.some((edge) => homes.has(edge)));
  return { served: pieces.get(true) ?? [], cutOff: pieces.get(false) ?? [] };
});
