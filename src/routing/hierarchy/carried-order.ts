import { unsharedRows } from '../../cache/unshared-rows';
import type { Graph } from '../types';
import type { Hierarchy } from './order';

/** With more new junctions than this, a fresh order is worth its cost. */
const MOST_NEW_JUNCTIONS = 200;

/**
 * The junctions of a graph that is an earlier one with a few roads edited: the new ones first, and the rest in their
 * earlier order. Null when the two have too little in common. Any order gives right miles, so a junction that is
 * mistaken for another costs only speed.
 */
export function carriedRanks(graph: Graph, old: Graph, { rankOf: oldRanks }: Hierarchy): Int32Array | null {
  const byOldRank = new Int32Array(old.nodeCount).fill(-1);
  const isCarried = new Uint8Array(graph.nodeCount);
  let carried = 0;
  const carry = (node: number, oldNode: number): void => {
    if (isCarried[node] || byOldRank[oldRanks[oldNode]] >= 0) return;
    byOldRank[oldRanks[oldNode]] = node;
    isCarried[node] = 1;
    carried++;
  };
  const { cameFrom } = unsharedRows(old.lines, graph.lines);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const road = graph.edgeRoad[edge];
    const oldEdge = old.roadFirstEdge[cameFrom[road]] + edge - graph.roadFirstEdge[road];
    if (old.edgeRoad[oldEdge] !== cameFrom[road] || old.edgeMiles[oldEdge] !== graph.edgeMiles[edge]) continue;
    carry(graph.edgeFrom[edge], old.edgeFrom[oldEdge]);
    carry(graph.edgeTo[edge], old.edgeTo[oldEdge]);
  }
  if (graph.nodeCount - carried > Math.min(MOST_NEW_JUNCTIONS, carried / 10)) return null;
  const rankOf = new Int32Array(graph.nodeCount);
  let rank = 0;
  for (let node = 0; node < graph.nodeCount; node++) if (!isCarried[node]) rankOf[node] = rank++;
  for (const node of byOldRank) if (node >= 0) rankOf[node] = rank++;
  return rankOf;
}
