import { NodeHeap } from '../heap';
import type { Graph } from '../types';

/**
 * The junctions in an order of removal. Removing one ties its remaining neighbours together by shortcuts, so every
 * shortest drive climbs in rank and then descends (a customisable contraction hierarchy). It depends only on which
 * roads meet, so one order serves every set of closures. Junctions are known here by their ranks.
 */
export interface Hierarchy {
  rankOf: Int32Array;
  /** For each rank, its links from `first[rank]` up to `first[rank + 1]`. */
  first: Int32Array;
  /** The higher end of each link, ascending within a rank. The first is its parent, and all are its ancestors. */
  upper: Int32Array;
}

function neighboursOf({ nodeCount, edgeCount, edgeFrom, edgeTo }: Graph): number[][] {
  const neighbours = Array.from({ length: nodeCount }, (): number[] => []);
  for (let edge = 0; edge < edgeCount; edge++) {
    const [from, to] = [edgeFrom[edge], edgeTo[edge]];
    if (from === to || neighbours[from].includes(to)) continue;
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return neighbours;
}

/** Always takes the junction with the fewest neighbours. Each is left with those that it had when it went. */
function removeAll(neighbours: number[][]): Int32Array {
  const rankOf = new Int32Array(neighbours.length).fill(-1);
  const besideRemoved = new Int32Array(neighbours.length).fill(-1);
  const heap = new NodeHeap();
  neighbours.forEach((own, node) => heap.push(node, own.length));
  for (let rank = 0; heap.size > 0;) {
    const count = heap.leastKey;
    const node = heap.pop();
    if (rankOf[node] >= 0 || count !== neighbours[node].length) continue;
    rankOf[node] = rank++;
    besideRemoved[node] = node;
    const around = neighbours[node];
    for (const other of around) besideRemoved[other] = node;
    for (const other of around) neighbours[other] = neighbours[other].filter((next) => besideRemoved[next] !== node);

    // A neighbour with no others of its own needs no new shortcut, and goes at once.
    const staying = around.filter((other) => neighbours[other].length > 0);
    const going = around.filter((other) => neighbours[other].length === 0);
    going.forEach((other, i) => {
      rankOf[other] = rank++;
      neighbours[other] = going.slice(i + 1).concat(staying);
    });
    for (const other of staying) {
      for (const next of staying) if (next !== other) neighbours[other].push(next);
      heap.push(other, neighbours[other].length);
    }
  }
  return rankOf;
}

export function buildHierarchy(graph: Graph): Hierarchy {
  const neighbours = neighboursOf(graph);
  const rankOf = removeAll(neighbours);
  const first = new Int32Array(graph.nodeCount + 1);
  neighbours.forEach((own, node) => (first[rankOf[node] + 1] = own.length));
  for (let rank = 0; rank < graph.nodeCount; rank++) first[rank + 1] += first[rank];
  const upper = new Int32Array(first[graph.nodeCount]);
  neighbours.forEach((own, node) => {
    const start = first[rankOf[node]];
    own.forEach((other, i) => (upper[start + i] = rankOf[other]));
    if (own.length > 1) upper.subarray(start, start + own.length).sort();
  });
  return { rankOf, first, upper };
}

export function parentOf({ first, upper }: Hierarchy, rank: number): number {
  return first[rank] < first[rank + 1] ? upper[first[rank]] : -1;
}
