import { milesAlong } from './search';
import type { Graph, Origin, Spot } from './types';

/** Tells whether a spot has a route from any of the origins. It measures nothing, so it costs far less than a search. */
export function reachableFrom(
  graph: Graph,
  origins: readonly (Origin | null)[],
  closed: Uint8Array | null,
): (spot: Spot | null) => boolean {
  const { edgeFrom, edgeTo, edgeMiles, outgoing } = graph;
  const starts = origins.filter((origin) => origin !== null);
  const isOpen = (edge: number, fromMiles: number, toMiles: number): boolean =>
    milesAlong(graph, closed, edge, fromMiles, toMiles) < Infinity;
  const reached = new Uint8Array(graph.nodeCount);
  const found: number[] = [];
  const reach = (node: number): void => {
    if (!reached[node]) found.push(node);
    reached[node] = 1;
  };
  for (const { edge, alongMiles } of starts) {
    if (isOpen(edge, alongMiles, 0)) reach(edgeFrom[edge]);
    if (isOpen(edge, alongMiles, edgeMiles[edge])) reach(edgeTo[edge]);
  }
  for (const node of found) {
    for (let arc = outgoing.first[node]; arc < outgoing.first[node + 1]; arc++) {
      if (!closed?.[outgoing.edge[arc]]) reach(outgoing.head[arc]);
    }
  }
  return (spot) => {
    if (!spot) return false;
    const { edge, alongMiles } = spot;
    return (
      (reached[edgeFrom[edge]] === 1 && isOpen(edge, 0, alongMiles)) ||
      (reached[edgeTo[edge]] === 1 && isOpen(edge, edgeMiles[edge], alongMiles)) ||
      starts.some((start) => start.edge === edge && isOpen(edge, start.alongMiles, alongMiles))
    );
  };
}
